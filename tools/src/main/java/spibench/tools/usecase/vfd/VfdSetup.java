package spibench.tools.usecase.vfd;

import java.util.List;
import java.util.Optional;
import spibench.core.Frequency;
import spibench.devices.Monitor;
import spibench.devices.bench.BenchTest;
import spibench.devices.vfd.Icon;
import spibench.devices.vfd.TestPattern;
import spibench.devices.vfd.Vfd;
import spibench.devices.vfd.VfdModel;
import spibench.devices.vfd.VfdText;
import spibench.sim.vfd.Tube;
import spibench.tools.usecase.connect.Connection;
import spibench.tools.usecase.connect.Target;

/**
 * The tube that is wired to a bridge. Text and glyphs can be checked here before the bridge is opened.
 *
 * @param clock the fastest clock that the wires allow
 */
public record VfdSetup(VfdModel model, Target target, Optional<Frequency> clock) {
    public GlyphStore glyphs() {
        return GlyphStore.of(target);
    }

    /** A line of text that may show the stored glyphs. An icon's name may also be that of a group, or {@code all}. */
    public VfdText text(String text, List<String> icons) {
        return new VfdText(
                model,
                text,
                icons.stream().flatMap(name -> Icon.named(name).stream()).toList(),
                glyphs().load());
    }

    /** The bench test, for its list of steps. It cannot be run. */
    public BenchTest plannedTest() {
        return TestPattern.benchTest(new Vfd(BenchTest.UNWIRED, model));
    }

    /** Opens the bridge. Nothing is sent to the tube. */
    public VfdSession open(Monitor monitor) {
        Connection<Tube> connection = Connection.open(target, monitor, spec -> new SimulatedTube(model));
        try {
            Vfd vfd = new Vfd(connection.lines(Vfd.LINES), model, clock.orElse(Vfd.FASTEST_CLOCK));
            return new VfdSession(connection, vfd, glyphs(), monitor);
        } catch (RuntimeException failure) {
            connection.close();
            throw failure;
        }
    }
}
