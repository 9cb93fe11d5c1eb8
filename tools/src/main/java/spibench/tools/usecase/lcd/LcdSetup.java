package spibench.tools.usecase.lcd;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.GlassDrawing;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdTiming;
import spibench.sim.lcd.LcdChip;
import spibench.tools.usecase.connect.Connection;
import spibench.tools.usecase.connect.Target;

/**
 * The module that is wired to a bridge.
 *
 * @param fiveVolts whether the chip is on 5 V, and so may be clocked twice as fast
 * @param clock the fastest clock that the wires allow
 */
public record LcdSetup(LcdModel model, Optional<Glass> glass, boolean fiveVolts, Optional<Frequency> clock) {
    /** Opens the bridge. Nothing is sent to the chip. */
    public LcdSession open(Target target, Monitor monitor) {
        LcdTiming fastest = fiveVolts ? LcdTiming.FIVE_VOLTS : LcdTiming.THREE_VOLTS;
        Connection<LcdChip> connection = Connection.open(target, monitor, spec -> new SimulatedLcd(model, fiveVolts));
        try {
            Gn1622 chip = new Gn1622(
                    connection.lines(Gn1622.LINES),
                    model,
                    clock.map(fastest::atMost).orElse(fastest));
            return new LcdSession(connection, chip, glass);
        } catch (RuntimeException failure) {
            connection.close();
            throw failure;
        }
    }

    /** The dots that show this text and these icons. */
    public Set<Dot> text(String text, List<String> icons) {
        Glass map = requiredGlass();
        Set<Dot> dots = new HashSet<>(map.text(text));
        icons.forEach(icon -> dots.add(map.icon(icon)));
        model.checkDots(dots);
        return dots;
    }

    public Glass requiredGlass() {
        return glass.orElseThrow(() -> new InputException(Message.of("This needs a glass map.")
                .then("Choose one of {maps} or your own, or map the glass first.", String.join(", ", Glass.BUILT_IN))));
    }

    /** The glass, or a grid of SEG and COM lines if it has no map. */
    public GlassDrawing drawing() {
        return glass.map(Glass::drawing).orElseGet(() -> GlassDrawing.grid(model));
    }
}
