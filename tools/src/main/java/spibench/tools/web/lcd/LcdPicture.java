package spibench.tools.web.lcd;

import java.util.List;
import java.util.Set;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.GlassPattern;
import spibench.tools.usecase.lcd.LcdSession;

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
        Set<Dot> dark = session.seen().map(GlassPattern::dark).orElse(ram);
        List<Dot> all = session.chip().model().dots();
        return new LcdPicture(
                all.stream().filter(ram::contains).toList(),
                all.stream().filter(dark::contains).toList(),
                source);
    }

    /** The picture during a step of the test. */
    static LcdPicture of(LcdSession session, GlassPattern sent) {
        return of(session, sent.dark(), session.simulated().isPresent() ? Source.SIMULATED : Source.SENT);
    }
}
