package spibench.tools.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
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
                .isEqualTo("40");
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

    @Test
    void aPictureNeedsTheSimulator() {
        assertThat(new Cli(folder)
                        .run("vfd", "init", "-o", folder.resolve("a.png"))
                        .exits(2)
                        .err())
                .contains("-p sim");
    }
}
