package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.devices.flash.ChipException.Reason;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFormat;
import spibench.sim.SimBridge;
import spibench.testkit.Bytes;

class RecoveryTest {
    private static final Image PATCH = Image.of(0x1800, Bytes.noise(600, 1));

    @TempDir
    Path folder;

    @Test
    void aRecoveryFileIsRestoredOnlyToItsModel() {
        Socket broken = new Socket(folder, SimBridge.FT232H, "W25Q80", "hang");
        Path file = catchThrowableOfType(
                        UnfinishedWriteException.class, () -> broken.unnamed().write(PATCH))
                .recoveryFile();

        Socket other = new Socket(folder, SimBridge.FT232H, "GD25Q80");
        Socket.assertFails(Reason.WRONG_CHIP, () -> other.unnamed().restore(file));

        Socket again = new Socket(
                folder, SimBridge.FT232H, "W25Q80", Bytes.patched(broken.before, 0x1000, Bytes.filled(0x1000, 0xFF)));
        again.unnamed().restore(file);
        again.unnamed().write(PATCH);
        assertThat(again.cells).isEqualTo(Bytes.patched(broken.before, 0x1800, PATCH.bytes(PATCH.span())));
        assertThat(file).doesNotExist();
    }

    @Test
    void theFoldersOfEarlierReleasesArePartOfTheStore() throws IOException {
        String home = System.getProperty("user.home");
        RecoveryStore store;
        try {
            System.setProperty("user.home", folder.toString());
            store = RecoveryStore.inStateFolder(folder.resolve("state"));
        } finally {
            System.setProperty("user.home", home);
        }
        List<Path> files = new ArrayList<>();
        for (String place : List.of(".spibench-recovery", "state/station-recovery", "state/recovery")) {
            Path file = Files.createDirectories(folder.resolve(place))
                    .resolve("2026010" + (files.size() + 1) + "-091500-w25q32-5f3a9c1e.hex");
            ImageFormat.HEX.write(file, PATCH);
            files.add(file);
        }
        assertThat(store.pending()).isEqualTo(files);
        files.forEach(file -> store.settle(file, store.chipOf(file).orElseThrow()));
        assertThat(store.pending()).isEmpty();
    }
}
