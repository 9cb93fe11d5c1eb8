package spibench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
                "-p ch341a_spi -r dump.bin | For flashrom's -r, use 'spibench flash read FILE'.",
                "-p sim -c W25Q32 --write=a.bin -i boot | use 'spibench flash write FILE'. For flashrom's -i, use '--region NAME'.",
                "-E | use 'spibench flash erase'.",
                "-L | use 'spibench chips'.",
                "flash -w a.bin | use 'spibench flash write FILE'.",
                "flash read a.bin -l a.layout | use '--layout FILE'.",
                "vfd dim half | Invalid value for LEVEL: 'half' is not a number."
            })
    void wrongUsageIsExplained(String line, String message) {
        assertThat(new Cli(home).run((Object[]) line.split(" ")).exits(2).err()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-hello-", "-pin-", "-cool-", "-12.5"})
    void textMayLookLikeJoinedOptions(String text) {
        assertThat(new Cli(home)
                        .run("vfd", "text", text, "-psim", "--json")
                        .exits(0)
                        .out())
                .contains('"' + text);
    }

    @Test
    void theTextIsToldFromAJoinedOptionBeforeIt() {
        assertThat(new Cli(home)
                        .run("vfd", "text", "-psim", "-cold-", "--json")
                        .exits(0)
                        .out())
                .contains("\"-cold-");
    }

    @Test
    void aJoinedOptionIsNotTakenForTheTextBecauseOfADashedValue() {
        assertThat(new Cli(home)
                        .run("lcd", "text", "--glass", "dm8ba10", "--field", "x=1", "-psim", "--icon", "-a-")
                        .exits(2)
                        .err())
                .doesNotContain("takes the place of TEXT");
    }

    @Test
    void dashedTextMayComeBeforeTheEndOfOptions() {
        assertThat(new Cli(home)
                        .run("-p", "sim", "vfd", "text", "--json", "-cold-", "--")
                        .exits(0)
                        .out())
                .contains("\"-cold-");
    }

    @Test
    void aValueMayStillBeJoinedToItsOption() {
        assertThat(new Cli(home)
                        .run("flash", "probe", "-psim", "-cw25q80")
                        .exits(0)
                        .out())
                .contains("W25Q80");
    }

    @Test
    void anAddressWithLeadingZerosEarnsAWarning() {
        assertThat(new Cli(home)
                        .run(
                                "-p",
                                "sim",
                                "-c",
                                "w25q80",
                                "flash",
                                "blank-check",
                                "--offset",
                                "00010000",
                                "--length",
                                "16")
                        .exits(0)
                        .err())
                .contains("write 0x00010000");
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
