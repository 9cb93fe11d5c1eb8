package spibench.tools.cli.lcd;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.core.Names;
import spibench.devices.lcd.Alignment;
import spibench.devices.lcd.Dot;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.TextArgument;
import spibench.tools.usecase.lcd.LcdSession;
import spibench.tools.usecase.lcd.LcdSetup;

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
            "  spibench lcd text --field hours=9 --field minutes=05 --glass clock.toml",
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

    @Option(names = "--align", paramLabel = "left|right", description = "Where short text stands. Default: left.")
    private @Nullable String alignment;

    @Option(
            names = "--field",
            paramLabel = "NAME=TEXT",
            description = "In place of TEXT: a text for a field of the map. May be repeated.")
    private Map<String, String> fields = new LinkedHashMap<>();

    @Override
    boolean startsDisplay() {
        return true;
    }

    @Override
    Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
        String text = fields.isEmpty() || argument.isGiven() ? argument.text() : "";
        if (!fields.isEmpty() && (argument.isGiven() || alignment != null)) {
            throw new InputException(
                    "--field takes the place of TEXT and --align; a field is aligned as its map says. Give one or the other.");
        }
        Set<Dot> dots = fields.isEmpty()
                ? setup.text(
                        text,
                        alignment == null ? Alignment.LEFT : Names.parse(Alignment.class, "alignment", alignment),
                        icons)
                : setup.text(fields, icons);
        return session -> {
            session.chip().show(dots);
            return new Shown(text, fields, setup.requiredGlass().name(), icons);
        };
    }

    private record Shown(String text, Map<String, String> fields, String glass, List<String> icons) implements Report {
        @Override
        public void print(PrintWriter out) {
            String what = fields.isEmpty()
                    ? "'" + text + "'"
                    : fields.entrySet().stream()
                            .map(field -> field.getKey() + " '" + field.getValue() + "'")
                            .collect(Collectors.joining(", "));
            out.println(Table.printable("Wrote " + what + " for the glass " + glass + "."));
        }
    }
}
