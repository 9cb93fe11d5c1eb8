package spibench.tools.cli.lcd;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import spibench.core.InputException;
import spibench.devices.files.UserFiles;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Element;
import spibench.devices.lcd.GlassMapper;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.Prompt;

/** The questions and answers of {@code lcd map}. The file is saved after each answer, so Ctrl-C loses nothing. */
final class MapDialogue {
    private static final String HELP = """
            Say what turned dark. Cells count from 1 at the left.

               7 segments    with corners    14 segments    16 segments
                  a            tl a tr            a            a1 a2
                f   b          f     b        f h i j b      f h i j b
                  g            ml g mr          g1 g2          g1 g2
                e   c          e     c        e k l m c      e k l m c
                  d            bl d br            d            d1 d2

              3a, 3g1     a segment of cell 3       Enter   nothing lit
              3dp, 3:     the point or the colon    back    take the last answer back
                          after cell 3              line    try the rest of this SEG line at once
              1b 1c       several at once           done    finish; the other dots are unused
              icon NAME   anything else             quit    stop, and go on another time
              help        these notes

            Each answer is saved at once.
            """;

    private final GlassMapper mapper;
    private final Path file;
    private final Terminal terminal;
    private final Function<Set<Dot>, String> display;

    private enum State {
        ASKING,
        PAUSED,
        FINISHED
    }

    /** {@code display} shows some dots, and returns a drawing of them if the display is simulated. */
    MapDialogue(GlassMapper mapper, Path file, Terminal terminal, Function<Set<Dot>, String> display) {
        this.mapper = mapper;
        this.file = file;
        this.terminal = terminal;
        this.display = display;
    }

    /** True if the map was finished. */
    boolean run() {
        terminal.note(HELP + "\n");
        State state = State.ASKING;
        while (state == State.ASKING && !terminal.cancelled()) {
            int answered = mapper.answered();
            state = obeyOrExplain(askAboutCurrent());
            if (state == State.FINISHED || mapper.answered() != answered) {
                String text = state == State.FINISHED ? mapper.finished() : mapper.draft();
                UserFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
            }
        }
        return state == State.FINISHED;
    }

    private State obeyOrExplain(String answer) {
        try {
            return obey(answer);
        } catch (InputException wrong) {
            terminal.note(CommandWording.of(wrong.message()));
            return State.ASKING;
        }
    }

    private String askAboutCurrent() {
        return mapper.current()
                .map(dot -> ask(Set.of(dot), "[%d/%d] %s lit: ".formatted(mapper.answered() + 1, mapper.total(), dot)))
                .orElseGet(() -> ask(
                        mapper.elements().keySet(),
                        "Every dot is answered, and all that you named is on. Type done, or back: "));
    }

    private State obey(String answer) {
        switch (answer.toLowerCase(Locale.ROOT)) {
            case "quit", "q" -> {
                return State.PAUSED;
            }
            case "done" -> {
                return State.FINISHED;
            }
            case "", "nothing", "none", "n" -> mapper.nothing();
            case "back", "undo" -> back();
            case "line" -> tryLine();
            case "help", "?" -> terminal.note(HELP);
            default -> mapper.lit(Element.parseAll(answer));
        }
        return State.ASKING;
    }

    private void back() {
        if (!mapper.back()) {
            terminal.note("This is the first dot.");
        }
    }

    private void tryLine() {
        if (ask(mapper.restOfLine(), "Is anything dark now? [y]es, [n]o: ").matches("(?i)no?")) {
            mapper.skipLine();
        }
    }

    private String ask(Set<Dot> dots, String question) {
        return Prompt.ask(terminal, display.apply(dots) + question).orElse("quit");
    }
}
