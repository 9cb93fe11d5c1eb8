package spibench.proof;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import spibench.core.Numbers;
import spibench.proof.usbfs.Testbed;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;

/** The packaged program and flashrom, both unmodified, with the simulator behind their libusb. */
class RealLibUsbIT {
    private static final int SIZE = 128 * Numbers.KIB;
    private static final byte[] OLD = Bytes.noise(SIZE, 1);

    /** The change crosses a sector's end, so both neighbours must be erased and restored. */
    private static final int OFFSET = 0x2F00;

    private static final byte[] PATCH = Bytes.noise(700, 2);
    private static final byte[] NEW = Bytes.patched(OLD, OFFSET, PATCH);

    @TempDir
    static Path folder;

    private static Testbed testbed;
    private static List<String> spibench;

    @BeforeAll
    static void install() throws Exception {
        testbed = Build.testbedIn(folder);
        spibench = List.of(Build.unzipInto(folder).resolve("bin/spibench").toString());
        Files.write(folder.resolve("patch.bin"), PATCH);
        Files.write(folder.resolve("new.bin"), NEW);
    }

    @ParameterizedTest
    @CsvSource({"FT232H, ft232h, '\"SIM00001\"'", "CH341A, ch341a, null"})
    void spibenchListsTheBridge(SimBridge bridge, String type, String serial) throws Exception {
        String output = new SeatedChip(testbed, bridge, OLD)
                .run(spibench, "list --json")
                .succeeded()
                .output();

        assertThat(JsonParser.parseString(output).getAsJsonObject().getAsJsonArray("bridges"))
                .singleElement()
                .satisfies(listed -> {
                    assertThat(listed.getAsJsonObject().get("type").getAsString())
                            .isEqualTo(type);
                    assertThat(listed.getAsJsonObject().get("usb").getAsString())
                            .isEqualTo("1-1");
                    assertThat(listed.getAsJsonObject().get("serial")).isEqualTo(JsonParser.parseString(serial));
                });
    }

    @ParameterizedTest
    @EnumSource
    void spibenchWritesVerifiesAndReads(SimBridge bridge) throws Exception {
        SeatedChip chip = new SeatedChip(testbed, bridge, OLD);
        String verify = "flash verify patch.bin --offset " + OFFSET;
        assertThat(chip.run(spibench, verify).status()).isEqualTo(1);

        chip.run(spibench, "flash write patch.bin --offset " + OFFSET).succeeded();
        assertThat(chip.contents()).isEqualTo(NEW);

        chip.run(spibench, verify).succeeded();
        chip.run(spibench, "flash read spibench-" + bridge + ".bin").succeeded();
        assertThat(folder.resolve("spibench-" + bridge + ".bin")).hasBinaryContent(NEW);
    }

    @ParameterizedTest
    @EnumSource
    void spibenchRecoversABridgeLeftInMidCommand(SimBridge bridge) throws Exception {
        Testbed.Run run = new SeatedChip(testbed, bridge, OLD).run(spibench, "flash probe", Faults.of("stale"));

        assertThat(run.succeeded().output()).contains("W25X10");
    }

    @ParameterizedTest
    @EnumSource
    void flashromWritesAndReads(SimBridge bridge) throws Exception {
        SeatedChip chip = new SeatedChip(testbed, bridge, OLD);
        List<String> flashrom =
                chip.flashrom(OutsideProgram.require("flashrom").path().toString());

        assertThat(chip.run(flashrom, "-w new.bin").succeeded().output()).contains("VERIFIED");
        assertThat(chip.contents()).isEqualTo(NEW);

        chip.run(flashrom, "-r flashrom-" + bridge + ".bin").succeeded();
        assertThat(folder.resolve("flashrom-" + bridge + ".bin")).hasBinaryContent(NEW);
    }

    /** Load can only lengthen a run, so this lower bound holds on any machine. */
    @Test
    void noProgramOutrunsTheWire() throws Exception {
        Job job = new Job(Job.Task.READ, SimBridge.CH341A, SIZE);
        SeatedChip chip = new SeatedChip(testbed, job.bridge(), OLD);
        List<String> flashrom =
                chip.flashrom(OutsideProgram.require("flashrom").path().toString());

        Duration elapsed = chip.run(flashrom, "-r timed.bin").succeeded().elapsed();

        assertThat(elapsed.toMillis() / 1e3).isGreaterThan(job.limit());
    }
}
