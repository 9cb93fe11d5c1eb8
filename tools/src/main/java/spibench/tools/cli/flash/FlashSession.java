package spibench.tools.cli.flash;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import spibench.bridge.BridgeId;
import spibench.core.Frequency;
import spibench.devices.Monitor;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.flash.Flash;
import spibench.devices.flash.RecoveryStore;
import spibench.sim.flash.NorChip;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.connect.Connection;
import spibench.tools.usecase.connect.SimulatedChip;
import spibench.tools.usecase.connect.Target;

/** An open bridge and the chip on it, for the length of one job. */
public final class FlashSession implements AutoCloseable {
    private final Connection<NorChip> connection;
    private final Flash flash;

    /**
     * What the user said about the chip.
     *
     * @param chip a name or a chip file
     */
    public record Settings(Optional<String> chip, Optional<Frequency> clock, OptionalInt size) {}

    private FlashSession(Connection<NorChip> connection, Flash flash) {
        this.connection = connection;
        this.flash = flash;
    }

    public static FlashSession open(GlobalOptions global, Terminal terminal) {
        return open(
                Target.of(global, terminal),
                new Settings(global.chip(), global.clock(), OptionalInt.empty()),
                terminal);
    }

    public static FlashSession open(Target target, Settings settings, Monitor monitor) {
        Optional<Chip> named =
                settings.chip().map(text -> ChipCatalog.standard().resolve(text, Path.of("")));
        Connection<NorChip> connection = Connection.open(target, monitor, spec -> SimulatedChip.of(spec, named));
        try {
            Flash.Builder builder = Flash.on(connection.spi()).monitor(monitor).recovery(recoveryOf(target));
            named.ifPresent(builder::chip);
            settings.clock().ifPresent(builder::clock);
            settings.size().ifPresent(builder::size);
            return new FlashSession(connection, builder.connect());
        } catch (RuntimeException failure) {
            connection.close();
            throw failure;
        }
    }

    /** The simulator's files are kept apart, so that a trial on it never settles a real chip's. */
    public static RecoveryStore recoveryOf(Target target) {
        return new RecoveryStore(target.home().resolve(target.simulator().isPresent() ? "sim/recovery" : "recovery"));
    }

    public Flash flash() {
        return flash;
    }

    public BridgeId bridge() {
        return connection.bridge().id();
    }

    @Override
    public void close() {
        try (connection) {
            flash.close();
        }
    }
}
