package spibench.tools.usecase.flash;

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
import spibench.tools.usecase.connect.Connection;
import spibench.tools.usecase.connect.SimulatedChip;
import spibench.tools.usecase.connect.Target;

/** An open bridge and the chip on it, for the length of one job. */
public final class FlashSession implements AutoCloseable {
    private final Connection<NorChip> connection;
    private final Flash flash;
    private final RecoveryStore recovery;

    /**
     * What the user said about the chip.
     *
     * @param chip a name or a chip file
     */
    public record Settings(Optional<String> chip, Optional<Frequency> clock, OptionalInt size) {
        public Settings(Optional<String> chip, Optional<Frequency> clock) {
            this(chip, clock, OptionalInt.empty());
        }
    }

    private FlashSession(Connection<NorChip> connection, Flash flash, RecoveryStore recovery) {
        this.recovery = recovery;
        this.connection = connection;
        this.flash = flash;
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
            return new FlashSession(connection, builder.connect(), recoveryOf(target));
        } catch (RuntimeException failure) {
            connection.close();
            throw failure;
        }
    }

    /** The simulator's files are kept apart, so that a trial on it never settles a real chip's. */
    public static RecoveryStore recoveryOf(Target target) {
        return target.simulator().isPresent()
                ? new RecoveryStore(target.home().resolve("sim/recovery"))
                : RecoveryStore.inStateFolder(target.home());
    }

    public Flash flash() {
        return flash;
    }

    RecoveryStore recovery() {
        return recovery;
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
