package spibench.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.BridgeException;
import spibench.core.InputException;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.testkit.Bytes;

class SimStoreTest {
    @TempDir
    Path folder;

    private final NorChip chip =
            new NorChip(NorModel.ordinary("tiny", 0xEF4010, 4096), ByteBuffer.allocate(4096), Faults.NONE);

    private void restore(String state) throws IOException {
        Files.writeString(folder.resolve("tiny.state"), state);
        try (SimStore store = SimStore.open(folder, "TINY")) {
            store.restore(chip);
        }
    }

    @Test
    void stateOfVersionOneOpens() throws IOException {
        restore("asleep=1\nstatus=28\nversion=1\n");
        assertThat(chip.isAsleep()).isTrue();
        assertThat(chip.status()).isEqualTo(0x1C);
    }

    @ParameterizedTest
    @CsvSource({"version=2,later release", "status=lots,damaged"})
    void stateThatCannotBeUnderstoodIsRefused(String state, String words) {
        assertThatThrownBy(() -> restore(state))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void contentsOutlastTheStoreAndOneUserHoldsItAtATime() {
        try (SimStore store = SimStore.open(folder, "tiny")) {
            store.memory(Optional.empty(), 4, () -> Bytes.hex("01020304")).put(0, (byte) 9);
            assertThatThrownBy(() -> SimStore.open(folder, "tiny"))
                    .isInstanceOf(BridgeException.class)
                    .hasMessageContaining("busy");
        }
        try (SimStore store = SimStore.open(folder, "tiny")) {
            assertThat(store.memory(Optional.empty(), 4, () -> new byte[4]))
                    .isEqualTo(ByteBuffer.wrap(Bytes.hex("09020304")));
        }
    }
}
