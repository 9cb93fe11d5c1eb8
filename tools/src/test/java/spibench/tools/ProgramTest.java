package spibench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "-p sim read x.bin | Did you mean 'flash read' or 'lcd read'?",
                "flash raed | names no command. Choose from: probe, read",
                "flash read my dump.bin | Too many arguments: 'dump.bin'.",
                "flash probe a b | Too many arguments: 'a', 'b'.",
                "vfd dim half | Invalid value for LEVEL: 'half' is not a number."
            })
    void wrongUsageIsExplained(String line, String message) {
        assertThat(new Cli(home).run((Object[]) line.split(" ")).exits(2).err()).contains(message);
    }

    @Test
    void anEmptyFileNameIsCalledEmpty() {
        assertThat(new Cli(home).run("-p", "sim", "flash", "read", "").exits(2).err())
                .contains("FILE: the name is empty");
    }

    @Test
    void helpMayFollowAGroup() {
        assertThat(new Cli(home).run("flash", "help").exits(0).out()).contains("blank-check");
    }

    @Test
    void anUnusableStateFolderNamesTheVariableThatMovesIt() throws IOException {
        Cli cli = new Cli(Files.createFile(home.resolve("file")));
        assertThat(cli.run("-p", "sim", "flash", "probe").exits(2).err()).contains("set SPIBENCH_HOME");
    }
}
