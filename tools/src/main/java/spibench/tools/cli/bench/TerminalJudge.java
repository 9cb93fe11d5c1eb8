package spibench.tools.cli.bench;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.Picture;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.Verdict;
import spibench.devices.lcd.GlassPattern;
import spibench.devices.vfd.TestPattern;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.vfd.TubeView;

/** Asks the operator about each pattern, and tells of each measurement at once. Enter alone is no answer. */
public final class TerminalJudge implements Judge {
    /** A word, and perhaps a remark after it. */
    private static final Pattern ANSWER = Pattern.compile("(?<word>\\p{Alpha}++)(?![/?])[\\s,:;.!。、-]*(?<remark>.*)");

    private final Terminal terminal;
    private final Supplier<String> note;
    private String lastAsked = "";

    /** {@code note} gives what to put between the expected picture and the question. */
    public TerminalJudge(Terminal terminal, Supplier<String> note) {
        this.terminal = terminal;
        this.note = note;
    }

    /** The step's name, and what a good display shows in words and as a picture, in whole lines. */
    static String describe(Question question) {
        String place =
                question.locating() ? "Locating the fault" : "Step " + question.number() + " of " + question.total();
        return "\n" + place + ", " + question.step() + ": " + Table.printable(CommandWording.of(question.expected()))
                + "\n"
                + question.picture()
                        .map(picture -> "Expected:\n" + draw(picture))
                        .orElse("");
    }

    static String describe(StepResult result) {
        return (result.name() + ": " + TestReport.label(result.verdict()) + ". " + CommandWording.of(result.message()))
                .strip();
    }

    @Override
    public Optional<Finding> judge(Question question) {
        lastAsked = question.step();
        String heading = describe(question) + note.get();
        while (true) {
            String typed = Prompt.ask(terminal, heading + "Is that what you see? [y]es, [n]o, [s]kip, [q]uit: ")
                    .orElse("quit");
            Matcher answer = ANSWER.matcher(plainStart(typed));
            boolean understood = answer.matches();
            String remark = understood ? answer.group("remark") : "";
            switch (understood ? answer.group("word").toLowerCase(Locale.ROOT) : "") {
                case "y", "yes" -> {
                    return Optional.of(Finding.pass(remark));
                }
                case "n", "no" -> {
                    return Optional.of(Finding.fail(
                            remark.isEmpty()
                                    ? Prompt.ask(terminal, "What is wrong? (optional) ")
                                            .orElse("")
                                    : remark));
                }
                case "s", "skip" -> {
                    return Optional.of(new Finding(
                            Verdict.NOT_JUDGED, remark.isEmpty() ? "The operator gave no verdict." : remark));
                }
                case "q", "quit" -> {
                    return Optional.empty();
                }
                default -> heading = "Answer with y, n, s or q. A remark may follow, as in: n smudge\n";
            }
        }
    }

    @Override
    public void finished(StepResult result) {
        if (lastAsked.isEmpty() || (!result.name().equals(lastAsked) && result.verdict() != Verdict.SKIPPED)) {
            terminal.note(describe(result));
        }
    }

    /** A Chinese keyboard may type the answer and the mark after it at full width. The remark stays as typed. */
    private static String plainStart(String typed) {
        Matcher start = Pattern.compile("^[\\p{Alpha}Ａ-Ｚａ-ｚ]+[，：；！\u3000]*").matcher(typed);
        return start.replaceFirst(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
    }

    private static String draw(Picture picture) {
        return picture instanceof GlassPattern glass
                ? GlassArt.of(glass)
                : TubeArt.of(TubeView.of((TestPattern) picture));
    }
}
