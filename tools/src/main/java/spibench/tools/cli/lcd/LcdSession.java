package spibench.tools.cli.lcd;

import java.util.Optional;
import java.util.function.Predicate;
import spibench.devices.Monitor;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdTiming;
import spibench.sim.lcd.LcdChip;
import spibench.tools.usecase.connect.Connection;
import spibench.tools.usecase.connect.Target;

/** A chip on an open bridge, real or simulated. */
public record LcdSession(Connection<LcdChip> connection, Gn1622 chip) implements AutoCloseable {
    public static LcdSession open(Target target, Monitor monitor, SimulatedLcd part, LcdTiming timing) {
        Connection<LcdChip> connection = Connection.open(target, monitor, spec -> part);
        try {
            return new LcdSession(connection, new Gn1622(connection.lines(Gn1622.LINES), part.model(), timing));
        } catch (RuntimeException failure) {
            connection.close();
            throw failure;
        }
    }

    /** The simulated display in whole lines of text; nothing with real hardware. */
    String drawing(Optional<Glass> glass) {
        return connection
                .simulatedPart()
                .map(part -> {
                    Predicate<Dot> dark = SimulatedLcd.dark(part);
                    return glass.map(map -> GlassArt.glass(map, dark))
                                    .orElseGet(() -> GlassArt.grid(chip.model(), dark))
                            + (part.isOn() ? "" : "The display is off.\n")
                            + (part.toneHertz() == 0 ? "" : "The buzzer sounds at " + part.toneHertz() + " Hz.\n");
                })
                .orElse("");
    }

    @Override
    public void close() {
        connection.close();
    }
}
