package spibench.tools.web;

import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.bridge.BridgeException;
import spibench.bridge.discovery.Bridges;
import spibench.core.InputException;
import spibench.devices.Monitor;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.flash.RecoveryStore;
import spibench.devices.font.FontMap;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdTiming;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.connect.SimulatedChip;
import spibench.tools.usecase.connect.Target;
import spibench.tools.cli.flash.FlashSession;
import spibench.tools.cli.font.FontOptions;
import spibench.tools.cli.lcd.LcdSession;
import spibench.tools.cli.lcd.SimulatedLcd;
import spibench.tools.cli.station.LineSetup;
import spibench.tools.cli.vfd.VfdSession;

/**
 * What the command line put at the page's disposal. A request only chooses among these things, so its text never
 * reaches a file, a serial device or a host.
 */
final class Workbench {
    private final GlobalOptions global;
    private final ViewOptions.Loaded files;
    private final Path home;
    private final Optional<Chip> named;
    private final Optional<SimSpec> simulator;

    /**
     * What a page may choose from.
     *
     * @param namedChip that of {@code -c}
     * @param simulatedChip the one in the simulator's socket, if {@code -c} names none
     */
    record Offer(
            List<String> bridges,
            boolean simulated,
            List<String> chips,
            @Nullable String namedChip,
            @Nullable String simulatedChip,
            boolean station,
            int largestUpload) {}

    /** Fails now, and not at the first click, if {@code -c} names no chip or {@code -p sim} is misspelt. */
    Workbench(GlobalOptions global, ViewOptions.Loaded files, Path home) {
        if (global.trace().isPresent()) {
            throw new InputException(
                    "The server makes no trace. Use --trace with a single command, such as 'flash write'.");
        }
        this.global = global;
        this.files = files;
        this.home = home;
        this.named = FontOptions.namedChip(global);
        this.simulator = anyTarget().simulator();
    }

    Optional<ViewOptions.Production> production() {
        return files.production();
    }

    Map<String, Glass> glasses() {
        return files.glasses();
    }

    Optional<FontMap> fontMap(Chip chip) {
        return files.map().or(() -> FontMap.shipped(chip.name()));
    }

    RecoveryStore recovery() {
        return FlashSession.recoveryOf(anyTarget());
    }

    Offer offer(Consumer<String> warnings) {
        List<String> bridges = List.of();
        try {
            bridges = bridges();
        } catch (BridgeException failure) {
            warnings.accept(failure.getMessage());
        }
        return new Offer(
                bridges,
                LineSetup.isSimulated(global.programmers()),
                ChipCatalog.standard().chips().stream().map(Chip::name).toList(),
                named.map(Chip::name).orElse(null),
                simulator
                        .filter(spec -> named.isEmpty())
                        .map(spec -> SimulatedChip.of(spec, named).name())
                        .orElse(null),
                production().isPresent(),
                WriteRoutes.LARGEST_UPLOAD);
    }

    /** The bridge in the request's query. It may be left out if there is only one. */
    Target target(Context context) {
        Optional<String> asked = Query.of(context).value("bridge");
        if (asked.isPresent() && !bridges().contains(asked.get())) {
            throw new BridgeException(
                    BridgeException.Reason.ABSENT,
                    "That is not one of this server's bridges. Plug it in, choose another, or start the server with that -p.");
        }
        if (asked.isEmpty() && global.programmers().size() > 1) {
            throw new BridgeException(
                    BridgeException.Reason.AMBIGUOUS,
                    "This server has several bridges. Choose one of: " + String.join(", ", bridges()) + ".");
        }
        return asked.isPresent() ? targetOf(asked) : anyTarget();
    }

    /** The first bridge, for what is the same on all. */
    Target anyTarget() {
        return targetOf(global.programmers().stream().findFirst());
    }

    /** The way to the chip that the request's query names from the catalogue, or else to that of {@code -c}. */
    Function<Monitor, FlashSession> flash(Context context) {
        return flash(context, Optional.empty());
    }

    /** As {@link #flash(Context)}, with the chip to expect if neither names one. */
    Function<Monitor, FlashSession> flash(Context context, Optional<Chip> otherwise) {
        Target target = target(context);
        Optional<String> chip = Query.of(context)
                .value("chip")
                .map(name -> ChipCatalog.standard().named(name).name())
                .or(global::chip)
                .or(() -> otherwise.map(Chip::name));
        FlashSession.Settings settings = new FlashSession.Settings(chip, global.clock(), OptionalInt.empty());
        return monitor -> FlashSession.open(target, settings, monitor);
    }

    /** The way to the request's LCD, with the timing that is safe at any supply. */
    Function<Monitor, LcdSession> lcd(Context context) {
        Target target = target(context);
        SimulatedLcd part = new SimulatedLcd(lcdModel(context), false);
        LcdTiming timing = global.clock().map(LcdTiming.THREE_VOLTS::atMost).orElse(LcdTiming.THREE_VOLTS);
        return monitor -> LcdSession.open(target, monitor, part, timing);
    }

    VfdSession vfd(Target target, Monitor monitor) {
        return VfdSession.open(target, monitor, global.clock());
    }

    static LcdModel lcdModel(Context context) {
        return Query.of(context).value("model").map(LcdModel::named).orElse(LcdModel.GN1622);
    }

    /** Each {@code -p}, or else the bridges that are plugged in now. */
    private List<String> bridges() {
        return global.programmers().isEmpty()
                ? Bridges.list().stream()
                        .map(id -> id.type() + ":usb=" + id.location())
                        .toList()
                : global.programmers();
    }

    private Target targetOf(Optional<String> programmer) {
        return new Target(programmer, global.wiring(), Optional.empty(), home);
    }
}
