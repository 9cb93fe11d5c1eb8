package spibench.tools.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import spibench.tools.Cli;

class TestOptionsTest {
    @TempDir
    Path folder;

    private Cli.Result answering(String typed) {
        return new Cli(folder)
                .answering(
                        typed,
                        "-p",
                        "sim",
                        "vfd",
                        "test",
                        "--only",
                        "all,gray",
                        "--json",
                        "--junit",
                        folder.resolve("out.xml"));
    }

    private String junit(String query) throws XPathExpressionException {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        query, new InputSource(folder.resolve("out.xml").toUri().toString()));
    }

    @Test
    void withoutATerminalNothingPasses() throws XPathExpressionException {
        JsonObject report = new Cli(folder)
                .run("-p", "sim", "vfd", "test", "--json", "--junit", folder.resolve("out.xml"))
                .exits(0)
                .json();
        assertThat(report.get("verdict").getAsString()).isEqualTo("not-judged");
        assertThat(report.get("passed").getAsInt()).isZero();
        assertThat(junit("count(//testcase/skipped[@message='Not judged.'])"))
                .isEqualTo(junit("/testsuite/@tests"))
                .isEqualTo("7");
    }

    @Test
    void onlyYesPassesAStep() {
        Cli.Result result = answering("\nmaybe\ny\nYES\ny\n").exits(0);
        assertThat(result.json().get("verdict").getAsString()).isEqualTo("pass");
        assertThat(result.err()).contains("Step 3 of 3, gray", "█████ ");
        assertThat(answering("y\ns\ny\n").exits(0).json().get("verdict").getAsString())
                .isEqualTo("not-judged");
    }

    @Test
    void theOperatorsWordsReachTheReportsAsText() throws XPathExpressionException {
        assertThat(answering("y\nn\n<dot> & \"3\"\u0007 暗\ny\n").exits(1).err()).contains("failed at: all-off");
        assertThat(junit("//testcase[@name='all-off']/failure/@message")).isEqualTo("<dot> & \"3\"? 暗");
        assertThat(junit("/testsuite/@failures")).isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"y\nq\n", "y\n"})
    void quittingOrTheEndOfInputStopsTheTestAndKeepsItsAnswers(String typed) throws XPathExpressionException {
        assertThat(answering(typed).exits(130).json().get("passed").getAsInt()).isEqualTo(1);
        assertThat(junit("/testsuite/@skipped")).isEqualTo("2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"n smudge", "No, smudge", "ｎ，smudge", "n。smudge"})
    void aRemarkOnTheSameLineFailsTheStep(String answer) throws XPathExpressionException {
        answering(answer + "\ny\ny\n").exits(1);
        assertThat(junit("//testcase[@name='all-on']/failure/@message")).isEqualTo("smudge");
    }

    @Test
    void aChineseRemarkNeedsNoSpaceBeforeIt() throws XPathExpressionException {
        answering("n有污点\ny\ny\n").exits(1);

        assertThat(junit("//testcase[@name='all-on']/failure/@message")).isEqualTo("有污点");
    }

    @Test
    void aMeasuredFailureIsToldBeforeTheFirstQuestionAndItsPicture() {
        assertThat(new Cli(folder)
                        .answering("q\n", "-p", "sim:fault=stuck:41", "lcd", "test")
                        .exits(1)
                        .err())
                .containsSubsequence(
                        "ram: FAIL. 1 bad bit",
                        "time-base: pass",
                        "Step 5 of 8, all-on",
                        "Expected:",
                        "COM7 ■",
                        "Is that");
    }

    @Test
    void aFailedPatternIsFollowedByLinesUntilTheFaultIsNamed() {
        Cli.Result result = new Cli(folder)
                .answering(
                        "n x\ny\nn x\nn x\nn x\n" + "n x\n".repeat(20),
                        "-p",
                        "sim",
                        "lcd",
                        "test",
                        "--glass",
                        "pdc-6x1",
                        "--json")
                .exits(1);
        assertThat(result.err()).contains("Locating the fault");
        assertThat(result.json().get("diagnosis").getAsString()).startsWith("Likely fault: Nothing shows");
    }

    /** The operator has only these drawings, so each fault must show in them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "open-seg:7 lcd",
                "open-com:0 lcd",
                "short-seg:18 lcd",
                "short-com:3 lcd",
                "open:0 vfd",
                "short:4 vfd",
                "stuck:34 vfd",
                "grid:13 vfd",
                "worn:1 vfd",
                "worn:5 vfd"
            })
    void aFaultMakesADrawingDifferFromTheExpectedOne(String fault) {
        String[] words = fault.split(" ", -1);
        assertThat(differingDrawings("sim", words[1])).isZero();
        assertThat(differingDrawings("sim:fault=" + words[0], words[1])).isPositive();
    }

    private long differingDrawings(String sim, String display) {
        List<Object> words = new ArrayList<>(List.of("-p", sim, display, "test"));
        words.addAll(display.equals("lcd") ? List.of("--glass", "dm8ba10") : List.of());
        String asked = new Cli(folder)
                .answering("s\n".repeat(7), words.toArray())
                .exits(0)
                .err();
        return Pattern.compile("(?s)Expected:\n(.*?)The simulated display shows:\n(.*?)Is that")
                .matcher(asked)
                .results()
                .filter(pair -> !pair.group(1).equals(pair.group(2)))
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-hello-", "-cold-", "-off-", "-pause-", "-5", "--.-"})
    void textBetweenDashesIsNoOption(String text) {
        Cli cli = new Cli(folder);

        assertThat(cli.run("lcd", "text", text, "-psim", "--glass", "dm8ba10")
                        .exits(0)
                        .out())
                .contains("Wrote '" + text + "'");
        assertThat(cli.run("-p", "sim", "vfd", "text", "--dim", "9", text)
                        .exits(0)
                        .out())
                .contains('"' + text + '"');
    }

    @Test
    void aPictureNeedsTheSimulator() {
        assertThat(new Cli(folder)
                        .run("vfd", "init", "-o", folder.resolve("a.png"))
                        .exits(2)
                        .err())
                .contains("-p sim");
    }
}
