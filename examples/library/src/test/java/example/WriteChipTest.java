package example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.bridge.Bridge;
import spibench.core.FailureCode;
import spibench.core.SpibenchException;
import spibench.sim.SimBridge;
import spibench.sim.Simulator;

/** Tests the program on the simulator, which needs no hardware and no drivers. */
public class WriteChipTest {
    private static final byte[] LOGO = {1, 2, 3, 4};

    @Test
    public void writesTheFile(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("logo.bin"), LOGO);
        Simulator.Memory chip = Simulator.w25q32(SimBridge.FT232H);

        try (Bridge bridge = chip.open()) {
            WriteChip.write(bridge, file);
        }

        assertArrayEquals(LOGO, Arrays.copyOf(chip.contents(), LOGO.length));
        assertEquals(List.of(), chip.violations());
    }

    @Test
    public void noticesAnEmptySocket(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("logo.bin"), LOGO);

        try (Bridge bridge = Simulator.w25q32(SimBridge.CH341A, "empty").open()) {
            SpibenchException failure = assertThrows(SpibenchException.class, () -> WriteChip.write(bridge, file));
            assertEquals(FailureCode.NO_CHIP, failure.failureCode());
        }
    }
}
