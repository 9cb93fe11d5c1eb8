package spibench.tools.usecase.lcd;

import java.util.Optional;
import java.util.Set;
import spibench.devices.bench.BenchTest;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.GlassPattern;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdException;
import spibench.sim.lcd.LcdChip;
import spibench.tools.usecase.connect.Connection;

/** A chip on an open bridge, real or simulated. */
public record LcdSession(LcdSetup setup, Connection<LcdChip> connection, Gn1622 chip) implements AutoCloseable {
    /** Empty with real hardware. */
    public Optional<LcdChip> simulated() {
        return connection.simulatedPart();
    }

    /** What someone sees on the simulated glass; empty with real hardware. */
    public Optional<GlassPattern> seen() {
        return simulated().map(part -> SimulatedLcd.seen(part, setup.glass()));
    }

    /** The RAM; empty if RD# has no pin, or if nothing answers on a module that is known to have no RD#. */
    public Optional<Set<Dot>> readIfPossible() {
        try {
            return chip.canRead() ? Optional.of(chip.readDots()) : Optional.empty();
        } catch (LcdException silent) {
            if (setup.module().lacking().contains("rd")) {
                return Optional.empty();
            }
            throw silent;
        }
    }

    /** The bench test, which goes through the glass map if there is one. */
    public BenchTest test() {
        return setup.test(chip);
    }

    @Override
    public void close() {
        connection.close();
    }
}
