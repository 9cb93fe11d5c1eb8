package spibench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.testkit.OutsideProgram;

class RawArgumentsTest {
    private static final char LOST = 0xFFFD;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "GB18030"})
    void wordsAreDecodedWhateverTheTerminalSent(String charset) {
        byte[] line = "java\0-jar\0x.jar\0show\0\0你好 吗\0".getBytes(Charset.forName(charset));
        assertThat(RawArguments.merge(List.of("show", "", LOST + " " + LOST), RawArguments.split(line), LOST))
                .containsExactly("show", "", "你好 吗");
    }

    @Test
    void aCommandLineThatDoesNotLineUpIsIgnored() {
        List<String> expanded = List.of("show", "a1.txt", "a2.txt", "??");
        assertThat(RawArguments.merge(expanded, List.of("java", "Main", "show", "a*.txt", "你好"), '?'))
                .isEqualTo(expanded);
        assertThat(RawArguments.merge(expanded, List.of("java", "@file"), '?')).isEqualTo(expanded);
    }

    @Test
    void chineseSurvivesTheCLocale() throws Exception {
        OutsideProgram.requireThat(Files.exists(Path.of("/proc/self/cmdline")), "this system has no /proc");
        ProcessBuilder java = OutsideProgram.require("sh")
                .command(
                        "-c",
                        "exec \"$0\" -cp \"$1\" spibench.tools.Main font list --json \"$(printf '\\344\\275\\240')\"",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        System.getProperty("java.class.path"));
        java.environment().put("LC_ALL", "C");
        assertThat(OutsideProgram.run(java).output()).contains("\\u4f60", "'你'");
    }
}
