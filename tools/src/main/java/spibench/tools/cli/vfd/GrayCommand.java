package spibench.tools.cli.vfd;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.vfd.Gray;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.vfd.VfdSession;
import spibench.tools.usecase.vfd.VfdSetup;

/** {@code vfd gray}. */
@Command(
        name = "gray",
        description = {
            "Give parts of the tube a brightness of their own, and keep what is shown.",
            "Each use replaces the whole gray setting."
        },
        footer = {
            "  spibench vfd gray 40 --cells 7-12",
            "  spibench vfd gray --icons 30 --colons 80",
            "  spibench vfd gray off"
        })
final class GrayCommand extends VfdAction {
    @Parameters(
            paramLabel = "LEVEL|off",
            arity = "0..1",
            description = "The level, 0 to 255, of dots, colons and icons alike.")
    private @Nullable String level;

    @Option(names = "--dots", paramLabel = "LEVEL", description = "The level of the dots.")
    private @Nullable Integer dots;

    @Option(names = "--colons", paramLabel = "LEVEL", description = "The level of the colons.")
    private @Nullable Integer colons;

    @Option(names = "--icons", paramLabel = "LEVEL", description = "The level of the icons above the cells.")
    private @Nullable Integer icons;

    @Option(
            names = "--cells",
            paramLabel = "LIST",
            description =
                    "Where, as in 1-4,7. Cell 0 is the icons at both ends, which count as dots. Default: ${DEFAULT-VALUE}.")
    private String cells = "0-12";

    @Override
    Function<VfdSession, Report> prepare(VfdSetup setup, Terminal terminal) {
        Map<Gray.Output, Integer> levels = new EnumMap<>(Gray.Output.class);
        Optional.ofNullable(dots).ifPresent(value -> levels.put(Gray.Output.DOTS, value));
        Optional.ofNullable(colons).ifPresent(value -> levels.put(Gray.Output.COLONS, value));
        Optional.ofNullable(icons).ifPresent(value -> levels.put(Gray.Output.ICONS, value));
        boolean off = "off".equalsIgnoreCase(level);
        if (level != null && !off) {
            for (Gray.Output output : Gray.Output.values()) {
                levels.putIfAbsent(output, Numbers.parseInt(level));
            }
        }
        if (off != levels.isEmpty()) {
            throw new InputException("Give either levels or 'off'. See 'spibench vfd gray --help'.");
        }
        if (off) {
            return sending("gray off", vfd -> vfd.gray(Gray.OFF));
        }
        Gray gray = new Gray(levels, Gray.parseCells(cells));
        String named = levels.entrySet().stream()
                .map(entry -> Names.of(entry.getKey()) + " " + entry.getValue())
                .collect(Collectors.joining(", "));
        return sending("gray levels (" + named + ") for cells " + cells, vfd -> vfd.gray(gray));
    }
}
