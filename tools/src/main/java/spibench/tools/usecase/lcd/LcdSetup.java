package spibench.tools.usecase.lcd;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import spibench.bridge.LinePort;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.bench.BenchTest;
import spibench.devices.lcd.Alignment;
import spibench.devices.lcd.Bias;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdBenchTest;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdModule;
import spibench.devices.lcd.LcdTiming;
import spibench.sim.lcd.LcdChip;
import spibench.tools.usecase.connect.Connection;
import spibench.tools.usecase.connect.Target;

/**
 * The module that is wired to a bridge. Text can be checked here before the bridge is opened.
 *
 * @param fiveVolts whether the chip is on 5 V, and so may be clocked twice as fast
 * @param clock the fastest clock that the wires allow
 */
public record LcdSetup(LcdModule module, Optional<Glass> glass, boolean fiveVolts, Optional<Frequency> clock) {
    public LcdModel model() {
        return module.model();
    }

    /** Opens the bridge. Nothing is sent to the chip. */
    public LcdSession open(Target target, Monitor monitor) {
        Connection<LcdChip> connection = Connection.open(target, monitor, spec -> new SimulatedLcd(model(), fiveVolts));
        try {
            return new LcdSession(this, connection, chip(connection.lines(Gn1622.LINES)));
        } catch (RuntimeException failure) {
            connection.close();
            throw failure;
        }
    }

    /** For work that turns the display on, and so sends a bias. */
    public void warnIfBiasIsGuessed(Monitor monitor) {
        if (module.guessesBias()) {
            monitor.warn(Message.of(
                            "The {chip}'s bias is not known, so {bias} with {count} COM lines is used.",
                            model(),
                            Bias.USUAL.fraction(),
                            Bias.USUAL.coms())
                    .then("If the glass stays blank or faint, choose another bias."));
        }
    }

    /** The dots that show this text and these icons. */
    public Set<Dot> text(String text, Alignment alignment, List<String> icons) {
        return withIcons(requiredGlass().text(text, alignment), icons);
    }

    /** The dots that show a text in each of these fields, and these icons. */
    public Set<Dot> text(Map<String, String> fields, List<String> icons) {
        return withIcons(requiredGlass().text(fields), icons);
    }

    public Glass requiredGlass() {
        return glass.orElseThrow(() -> new InputException(Message.of("This needs a glass map.")
                .then("Choose one of {maps} or your own, or map the glass first.", String.join(", ", Glass.BUILT_IN))));
    }

    /** The bench test, for its list of steps. It cannot be run. */
    public BenchTest plannedTest() {
        return test(new Gn1622(BenchTest.UNWIRED, model(), LcdTiming.THREE_VOLTS));
    }

    BenchTest test(Gn1622 chip) {
        return glass.map(map -> LcdBenchTest.of(chip, map)).orElseGet(() -> LcdBenchTest.of(chip));
    }

    private Gn1622 chip(LinePort port) {
        LcdTiming fastest = fiveVolts ? LcdTiming.FIVE_VOLTS : LcdTiming.THREE_VOLTS;
        Gn1622 chip = new Gn1622(port, model(), clock.map(fastest::atMost).orElse(fastest));
        return module.bias().map(chip::with).orElse(chip);
    }

    private Set<Dot> withIcons(Set<Dot> text, List<String> icons) {
        Set<Dot> dots = new HashSet<>(text);
        icons.forEach(icon -> dots.add(requiredGlass().icon(icon)));
        module.checkDots(dots);
        return dots;
    }
}
