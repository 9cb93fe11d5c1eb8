package spibench.tools.cli.lcd;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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
    Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
        String text = argument.text();
        Set<Dot> dots = setup.text(text, icons);
        return session -> {
            session.chip().show(dots);
            return new Shown(text, setup.requiredGlass().name(), icons);
        };
    }

    private record Shown(String text, String glass, List<String> icons) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println(Table.printable("Wrote '" + text + "' for the glass " + glass + "."));
        }
    }
}
