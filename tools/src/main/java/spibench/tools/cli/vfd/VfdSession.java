package spibench.tools.cli.vfd;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.devices.Monitor;
import spibench.devices.vfd.GlyphSlots;
import spibench.devices.vfd.Vfd;
import spibench.sim.vfd.Tube;
import spibench.tools.usecase.connect.Connection;
import spibench.tools.usecase.connect.Target;

/** An open tube, real or simulated, and the stored record of its glyph slots. */
public final class VfdSession implements AutoCloseable {
    private final Connection<Tube> connection;
    private final Vfd vfd;
    private final Path slotsFile;
    private final Monitor monitor;

    private VfdSession(Connection<Tube> connection, Frequency clock, Path slotsFile, Monitor monitor) {
        this.monitor = monitor;
        this.connection = connection;
        this.vfd = new Vfd(connection.lines(Vfd.LINES), clock);
        this.slotsFile = slotsFile;
    }

    /** Sends nothing to the tube. */
    public static VfdSession open(Target target, Monitor monitor, Optional<Frequency> clock) {
        Connection<Tube> connection = Connection.open(target, monitor, spec -> new SimulatedTube());
        try {
            return new VfdSession(connection, clock.orElse(Vfd.FASTEST_CLOCK), slotsFile(target), monitor);
        } catch (RuntimeException failure) {
            connection.close();
            throw failure;
        }
    }

    /** Where the custom glyphs are kept. The simulated tube has its own. */
    public static Path slotsFile(Target target) {
        return target.home()
                .resolve(target.simulator().isPresent() ? "sim" : "")
                .resolve("vfd-glyphs.toml");
    }

    public Vfd vfd() {
        return vfd;
    }

    /** Empty with real hardware. */
    public Optional<Tube> simulatedTube() {
        return connection.simulatedPart();
    }

    /** Records which slots the text on the tube has borrowed. The text is shown either way, so a failure only warns. */
    public void noteBorrowed(Set<Integer> borrowed) {
        try {
            GlyphSlots stored = GlyphSlots.load(slotsFile);
            if (!stored.borrowed().equals(borrowed)) {
                new GlyphSlots(stored.glyphs(), borrowed).save(slotsFile);
            }
        } catch (InputException failure) {
            monitor.warn("The glyph slots in use were not recorded. " + failure.getMessage());
        }
    }

    @Override
    public void close() {
        connection.close();
    }
}
