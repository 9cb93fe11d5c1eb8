package spibench.tools.cli.lcd;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.LcdModel;
import spibench.tools.cli.bench.TextArgument;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

/** {@code lcd text}. */
@Command(
        name = "text",
        modelTransformer = TextArgument.LeadingDash.class,
        description = {
            "Show text through a glass map, in place of what was shown, and turn the display on.",
            "A point joins the character before it."
        },
        footer = {
            "  spibench lcd text HELLO --glass dm8ba10",
            "  spibench lcd text 1.8 --glass meter.toml --icon volt",
            "  spibench -p sim lcd text -3.14 --glass dm8ba10 -o lcd.png"
        })
final class TextCommand extends LcdAction {
    @Mixin
    private TextArgument argument;

    @Option(
            names = "--icon",
            paramLabel = "NAME",
            split = ",",
            description = "An icon of the map to turn on. May be repeated.")
    private List<String> icons = new ArrayList<>();

    @Override
    Function<LcdSession, Report> prepare(LcdModel model, Optional<Glass> glass, Terminal terminal) {
        String text = argument.text();
        Glass map = glass.orElseThrow(() -> new InputException("Text needs a glass map. Give --glass with "
                + String.join(", ", Glass.BUILT_IN) + " or a file; 'spibench lcd map' helps to make one."));
        Set<Dot> dots = new HashSet<>(map.text(text));
        icons.forEach(icon -> dots.add(map.icon(icon)));
        model.checkDots(dots);
        return session -> {
            session.chip().show(dots);
            return new Shown(text, map.name(), icons);
        };
    }

    private record Shown(String text, String glass, List<String> icons) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println(Table.printable("Wrote '" + text + "' for the glass " + glass + "."));
        }
    }
}
