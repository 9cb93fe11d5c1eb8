package spibench.tools.web.lcd;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Nibbles;
import spibench.tools.usecase.lcd.LcdSession;
import spibench.tools.usecase.lcd.SimulatedLcd;

/**
 * What the page draws of an LCD.
 *
 * @param dark the same as {@code ram} with real hardware; on the simulator, what an onlooker would see
 */
record LcdPicture(List<Dot> ram, List<Dot> dark, Source source) {
    /** How the RAM is known. */
    enum Source {
        READ,
        SENT,
        SIMULATED
    }

    static LcdPicture of(LcdSession session, Set<Dot> ram, Source source) {
        Predicate<Dot> dark = session.simulated().map(SimulatedLcd::dark).orElse(ram::contains);
        List<Dot> all = Dot.all(session.chip().model().segs());
        return new LcdPicture(
                all.stream().filter(ram::contains).toList(),
                all.stream().filter(dark).toList(),
                source);
    }

    /** Empty with real hardware, where only the glass itself can show a test's pattern. */
    static Optional<LcdPicture> simulated(LcdSession session) {
        return session.simulated()
                .map(part -> of(session, Nibbles.parse(part.ram()).dots(0), Source.SIMULATED));
    }
}
