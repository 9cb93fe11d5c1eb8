package spibench.tools.vfd;

import java.nio.file.Path;
import java.util.Optional;
import spibench.devices.Monitor;
import spibench.devices.vfd.GlyphSlots;
import spibench.devices.vfd.Vfd;
import spibench.sim.vfd.Tube;
import spibench.tools.connect.Connection;
import spibench.tools.connect.Target;

/** An open tube, real or simulated, and the stored record of its glyph slots. */
public final class VfdSession implements AutoCloseable {
    private final Connection<Tube> connection;
    private final Vfd vfd;
    private final Path slotsFile;

    private VfdSession(Connection<Tube> connection, Path slotsFile) {
        this.connection = connection;
        this.vfd = new Vfd(connection.lines(Vfd.LINES));
        this.slotsFile = slotsFile;
    }

    /** Sends nothing to the tube. */
    public static VfdSession open(Target target, Monitor monitor) {
        Connection<Tube> connection = Connection.open(target, monitor, spec -> new SimulatedTube());
        try {
            return new VfdSession(connection, slotsFile(target));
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

    /** Records the use of the slots for later commands. Text of ROM characters alone needs no file. */
    public void remember(GlyphSlots slots) {
        if (!slots.equals(GlyphSlots.load(slotsFile))) {
            slots.save(slotsFile);
        }
    }

    @Override
    public void close() {
        connection.close();
    }
}
