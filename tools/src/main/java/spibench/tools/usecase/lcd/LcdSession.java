package spibench.tools.usecase.lcd;

import java.util.Optional;
import spibench.devices.bench.BenchTest;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdBenchTest;
import spibench.sim.lcd.LcdChip;
import spibench.tools.usecase.connect.Connection;

/** A chip on an open bridge, real or simulated. */
public record LcdSession(Connection<LcdChip> connection, Gn1622 chip, Optional<Glass> glass) implements AutoCloseable {
    /** Empty with real hardware. */
    public Optional<LcdChip> simulated() {
        return connection.simulatedPart();
    }

    /** The bench test, which goes through the glass map if there is one. */
    public BenchTest test() {
        return glass.map(map -> LcdBenchTest.of(chip, map)).orElseGet(() -> LcdBenchTest.of(chip));
    }

    @Override
    public void close() {
        connection.close();
    }
}
