package spibench.tools.cli.lcd;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.devices.lcd.Glass;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.GlassArt;
import spibench.tools.cli.bench.PictureOption;
import spibench.tools.usecase.lcd.GlassPicture;
import spibench.tools.usecase.lcd.LcdSession;
import spibench.tools.usecase.lcd.LcdSetup;

/** A command that works on the chip, after which the simulated display is drawn. */
abstract class LcdAction extends Action {
    @Option(
            names = "--glass",
            paramLabel = "NAME|FILE",
            order = 997,
            description = "The glass map: dm8ba10, generic-7seg, pdc-6x1 or your own file.")
    private @Nullable String glassName;

    @Mixin
    private PictureOption picture;

    @Mixin
    private ChipOptions chipOptions;

    /** Checks the arguments before a bridge is touched, and returns the work that needs the chip. */
    abstract Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal);

    /** False for a command whose outcome is not what the display shows. */
    boolean drawsDisplay() {
        return true;
    }

    /** True for a command that turns the display on, and so sends an HT1621 its bias. */
    boolean startsDisplay() {
        return false;
    }

    @Override
    protected final Report run(Terminal terminal) {

        Optional<Glass> glass = Optional.ofNullable(glassName).map(name -> Glass.resolve(name, Path.of("")));
        LcdSetup setup = chipOptions.setup(global, chipOptions.choice(global).moduleOf(glass), glass);
        Function<LcdSession, Report> work = prepare(setup, terminal);
        picture.check(global.target(terminal));
        if (startsDisplay()) {
            setup.warnIfBiasIsGuessed(terminal);
        }
        terminal.deferExit();
        try (LcdSession session = setup.open(global.target(terminal), terminal)) {
            Report report = work.apply(session);
            if (drawsDisplay() && !global.json()) {
                terminal.out().print(GlassArt.simulated(session));
            }
            session.seen().ifPresent(seen -> picture.save(terminal, () -> GlassPicture.of(seen)));
            return report;
        }
    }
}
