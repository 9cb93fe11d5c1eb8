package spibench.tools.cli.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.tools.Cli;

/** The captures are the traces of spibench's own drivers. A word that starts with ~ is a file in the test's folder. */
class DecodeCommandTest {
    @TempDir
    Path home;

    @Test
    void aWriteGivesItsBytesAndBreaksNoRule() throws IOException {
        Files.writeString(home.resolve("a.bin"), "firmware");
        run("-p sim -c w25q80 flash write ~a.bin --offset 0x1234 --trace ~t.vcd")
                .exits(0);

        JsonObject decoded = run("decode ~t.vcd -c w25q80 -o ~seen.bin --strict --json")
                .exits(0)
                .json();

        assertThat(decoded.get("jedec").getAsString()).isEqualTo("ef4014");
        assertThat(decoded.get("commands").toString()).contains("Page Program");
        assertThat(new String(Files.readAllBytes(home.resolve("seen.bin")), 0x1234, 8, StandardCharsets.UTF_8))
                .isEqualTo("firmware");
        assertThat(run("decode ~t.vcd -c w25q80 --compare").exits(0).out())
                .contains("cs=cs (by name)", "No findings.")
                .containsPattern("data +[1-9]\\d* +0");
    }

    @Test
    void aFontRomGivesItsCharactersOrElseTheirPictures() {
        run("-p sim -c gt32l32s0140 font show --font song-16 温 --trace ~t.vcd").exits(0);

        assertThat(run("decode ~t.vcd -c gt32l32s0140 --strict").exits(0).out()).contains("Fetched from song-16: 温");
        assertThat(run("decode ~t.vcd -c gt5hl32s3w").exits(0).out()).contains("drawn as 16x16,rows", "0x0DFF3E");
        assertThat(run("decode ~t.vcd -c w25q32 --glyph 16x16,columns").exits(0).out())
                .contains("drawn as 16x16,columns");
    }

    @ParameterizedTest
    @CsvSource({
        "lcd text 12.5 --glass dm8ba10, --glass dm8ba10, 12.5",
        "lcd text 123456 --glass pdc-6x1, -c ht1621 --glass pdc-6x1, 123456",
        "vfd text Hello, -c 13-st-84gink, Hello",
        "vfd text Grüße -c 8-md-06inkm, -c 8-md-06inkm, Grü"
    })
    void aDisplayGivesThePictureThatTheSimulatorGave(String command, String options, String text) {
        run("-p sim " + command + " -o ~shown.png --trace ~t.vcd").exits(0);

        JsonObject decoded = run("decode ~t.vcd -o ~decoded.png --strict --json " + options)
                .exits(0)
                .json();
        JsonObject early =
                run("decode ~t.vcd --at 0 --json " + options).exits(0).json();

        assertThat(decoded.get("text").getAsString()).contains(text);
        assertThat(home.resolve("decoded.png")).hasSameBinaryContentAs(home.resolve("shown.png"));
        assertThat(early.get("text").getAsString()).isEmpty();
    }

    @Test
    void findingsFailOnlyAStrictRun() {
        run("-p sim lcd write 5 --volts 5 --trace ~t.vcd").exits(0);

        JsonObject finding = run("decode ~t.vcd -c gn1622 --json")
                .exits(0)
                .json()
                .getAsJsonArray("findings")
                .get(0)
                .getAsJsonObject();

        assertThat(finding.keySet()).containsExactly("time", "text", "rule", "count", "measured", "required");
        assertThat(finding.get("required").getAsDouble()).isEqualTo(3.34e-6);
        assertThat(run("decode ~t.vcd -c gn1622 --strict").exits(1).out()).contains("--volts 5");
        run("decode ~t.vcd -c gn1622 --strict --volts 5").exits(0);
        assertThat(run("decode ~t.vcd -c gn1622 --strict --at 0").exits(1).err())
                .contains("nothing was checked");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|Name the part",
                "-c ht9999|ht1621",
                "-c w25q32 --glass dm8ba10|for an LCD driver",
                "-c gn1622 --compare|for a memory chip",
                "-c gn1622 -o ~a.hex|.png",
                "-c w25q32 -o ~a.png|.hex",
                "-c w25q32 -o ~t.csv|would be lost",
                "-c w25q32 --at 9s|runs from 0 s to 1 s",
                "-c w25q32 --at soon|1.5s",
                "-c w25q32 --glyph big|24x24",
                "-c w25q32 --pins cs=AD3|--channels",
                "-c w25q32 --channels cs=D9|cs, clk, mosi"
            })
    void refusesWhatCannotWork(String options, String advice) throws IOException {
        Files.writeString(home.resolve("t.csv"), "Time,cs,clk,mosi\n0,1,0,0\n1,1,0,0\n");

        assertThat(run("decode ~t.csv " + (options == null ? "" : options))
                        .exits(2)
                        .err())
                .contains(advice);
    }

    private Cli.Result run(String line) {
        return new Cli(home)
                .run(Stream.of(line.split(" "))
                        .map(word -> word.startsWith("~") ? home.resolve(word.substring(1)) : word)
                        .toArray());
    }
}
