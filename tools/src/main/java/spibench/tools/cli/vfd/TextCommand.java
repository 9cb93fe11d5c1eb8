package spibench.tools.cli.vfd;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.vfd.VfdFrame;
import spibench.devices.vfd.VfdText;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.TextArgument;
import spibench.tools.usecase.vfd.VfdSession;
import spibench.tools.usecase.vfd.VfdSetup;

/** {@code vfd text}. */
@Command(
        name = "text",
        modelTransformer = TextArgument.LeadingDash.class,
        description = {
            "Show text and icons, on a tube in any state.",
            "As many characters as the tube has cells, or more to scroll. {0} to {6} show custom glyphs.",
            "It replaces what was shown and, without --keep, the dimming, gray, light and stand-by settings."
        },
        footer = {
            "  spibench vfd text 'Pay $5 20°' --icon usb --icon rec --dim 100",
            "  spibench vfd text --scroll 'A line of more than twelve characters'",
            "  spibench -p sim vfd text 'PLAY  012345' --icon disc,colons -o tube.png"
        })
final class TextCommand extends VfdAction {
    private static final int FASTEST = 100;

    @Mixin
    private TextArgument argument;

    @Option(
            names = "--icon",
            paramLabel = "NAME",
            split = ",",
            description = "Light an icon, a group or all; see 'spibench vfd icons'.")
    private List<String> icons = new ArrayList<>();

    @Mixin
    private DimOption dim = new DimOption();

    @Option(names = "--keep", description = "Keep the settings, and do not reset: for a tube that is already set up.")
    private boolean keep;

    @Option(names = "--scroll", description = "Move long text through the tube once.")
    private boolean scroll;

    @Option(names = "--loop", description = "Scroll round and round until Ctrl-C.")
    private boolean loop;

    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "Characters a second when scrolling, 1 to 100. Default: ${DEFAULT-VALUE}.")
    private int speed = 5;

    @Override
    Function<VfdSession, Report> prepare(VfdSetup setup, Terminal terminal) {
        if (speed < 1 || speed > FASTEST) {
            throw new InputException("--speed " + speed + " is out of range. Use 1 to " + FASTEST + ".");
        }
        String text = argument.text();
        int level = dim.level();
        VfdText line = setup.text(text, icons);
        List<VfdFrame> frames = loop ? line.looping() : scroll ? line.scrolling() : List.of(line.frame());
        return session -> {
            showFirst(session, frames.get(0), level);
            if (frames.size() > 1) {
                animate(session, frames, terminal);
            }
            return VfdReport.of(
                    session, "\"" + text + "\"" + (keep && !dim.isGiven() ? "" : " at dimming level " + level));
        };
    }

    private void showFirst(VfdSession session, VfdFrame frame, int level) {
        if (!keep) {
            session.init(frame, level);
            return;
        }
        if (dim.isGiven()) {
            session.vfd().dim(level);
        }
        session.show(frame);
    }

    private void animate(VfdSession session, List<VfdFrame> frames, Terminal terminal) {
        if (loop) {
            terminal.note("Scrolling. Ctrl-C stops it.");
        }
        boolean watched = terminal.interactive() && !global.json();
        try (LiveDrawing live = new LiveDrawing(terminal, () -> watched ? session.simulated() : Optional.empty())) {
            live.redraw();
            session.scroll(frames, loop, Duration.ofSeconds(1).dividedBy(speed), live::redraw);
        }
    }
}
