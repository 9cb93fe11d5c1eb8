package spibench.tools.cli.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.testkit.OutsideProgram;
import spibench.tools.Cli;
import spibench.tools.Program;
import spibench.tools.cli.Terminal;

class LcdCommandsTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void start() {
        cli = new Cli(folder.resolve("home"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sim:fault=holtek", "sim:bridge=ch341a,fault=holtek"})
    void eachCommandChangesOnlyItsOwnPart(String sim) {
        for (String command : List.of(
                "fill 5a",
                "write --address 61 38c",
                "modify --address 62 --xor 91",
                "modify --set 2",
                "modify --address 1 --clear 8",
                "clear --address 2 --count 2",
                "tone 4k",
                "timer",
                "watchdog --rate f128",
                "command lcd-off lcd-on")) {
            assertThat(run("-p " + sim + " lcd " + command).exits(0).err())
                    .as(command)
                    .isEmpty();
        }
        assertThat(run("-p " + sim + " lcd read --json").json().get("nibbles").getAsString())
                .isEqualTo("7200" + "5a".repeat(28) + "531d");
        assertThat(run("-p " + sim + " lcd write 7").out()).contains("4000 Hz").doesNotContain("is off");
        assertThat(run("-p " + sim + " lcd init").out()).doesNotContain("Hz", "■");
    }

    @Test
    void textIsDrawnAndPictured() throws IOException {
        Path png = folder.resolve("lcd.png");
        String drawn = cli.run("-p", "sim", "lcd", "text", "L.", "--glass", "dm8ba10", "-o", png)
                .exits(0)
                .out();
        assertThat(drawn).contains("│ ┃    ", "│  ━━━ •");
        BufferedImage picture = ImageIO.read(png.toFile());
        int leftStroke = picture.getRGB(63, 85) & 0xFF;
        int rightStroke = picture.getRGB(140, 85) & 0xFF;
        assertThat(leftStroke).isLessThan(60);
        assertThat(rightStroke).isGreaterThan(120);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "write 12g|hex digit",
                "write --address 63 12|room for 1 nibble",
                "write --address 64 1|no address 64",
                "fill --count 0|not 0",
                "modify --set 1 --xor 1|one of",
                "text HI|--glass",
                "text HI --glass nokia|dm8ba10",
                "text HI --glass none.toml|no such file",
                "command sys-en test|--force",
                "command bias|sys-dis",
                "tone 3k|2k, 4k, off",
                "timer --rate 3|1, 2, 4",
                "read --pins rd=none|RD#",
                "timer --pins irq=none|IRQ#",
                "init --volts 12|3 or 5",
                "init -c w25q32|gn1622a",
                "text --glass dm8ba10 --icons|Unknown option",
                "fill --clock 20kHz --pins wr=AD0|125 us",
                "map|Name one file",
                "text --glass dm8ba10|Give the TEXT",
                "text 1 --glass pdc-6x1 -c gn1622|for the HT1621",
                "text 1.5 --glass pdc-6x1|--align right",
                "text 1 --field value=2 --glass pdc-6x1|one or the other",
                "fill --bias 1/3|fixed bias",
                "fill -c ht1621 --coms 8|2, 3 or 4"
            })
    void badUsageChangesNothing(String command, String words) {
        String before = run("-p sim lcd read").out();
        assertThat(run("-p sim lcd " + command).exits(2).err()).contains(words);
        assertThat(run("-p sim lcd read").out()).isEqualTo(before);
    }

    @Test
    void textMayStartWithAMinus() {
        run("-p sim lcd text -1°C --glass generic-7seg").exits(0);
        assertThat(run("-p sim lcd read --count 4").out().strip()).isEqualTo("0460");
    }

    @Test
    void anHt1621TakesItsDriverAndBiasFromTheMap() {
        assertThat(run("-p sim lcd text --field value=1.5 --glass pdc-6x1")
                        .exits(0)
                        .err())
                .isEmpty();
        assertThat(run("-p sim -c ht1621 lcd read --count 4").out().strip()).isEqualTo("bd60");
        assertThat(run("-p sim -c ht1621 lcd fill").exits(0).err()).contains("bias is not known");
        assertThat(run("-p sim -c ht1621 lcd tone 2k").out()).contains("tone-on (09h)", "2000 Hz");
    }

    @Test
    void theWiringOfAModuleFollowsItsMap() {
        assertThat(run("wiring dm8ba10").exits(0).out()).contains("needs 5 V").doesNotContain("AD7", "AD2");
        assertThat(run("wiring 8-md-06inkm").exits(0).out()).contains("VH 23 V (at most 28 V)", "destroy");
        assertThat(run("wiring vfd").exits(0).out()).contains("VH 32 V", "destroy an 8-MD-06INKM");
    }

    @Test
    void aMapInWhichNothingLitIsNotFinished() {
        Path map = folder.resolve("dark.toml");
        assertThat(cli.answering("\ndone\n", "-p", "sim", "lcd", "map", map)
                        .exits(2)
                        .err())
                .contains("VLCD");
        assertThat(map).content().contains("mapped = 1");
    }

    @Test
    void ctrlCInMappingSaysThatTheAnswersAreSaved() {
        Path map = folder.resolve("mine.toml");
        StringWriter printed = new StringWriter();
        AtomicReference<Terminal> terminal = new AtomicReference<>();
        BufferedReader keyboard = new BufferedReader(new StringReader("1a\n")) {
            @Override
            public @Nullable String readLine() throws IOException {
                String line = super.readLine();
                if (line == null) {
                    Objects.requireNonNull(terminal.get()).cancel();
                }
                return line;
            }
        };
        Terminal user = new Terminal(
                keyboard,
                new PrintWriter(printed),
                new PrintWriter(printed),
                Map.of("SPIBENCH_HOME", folder.toString()),
                true);
        terminal.set(user);
        int status = Program.run(List.of("-p", "sim", "lcd", "map", map.toString()), user);
        user.finish();
        assertThat(status).isEqualTo(130);
        assertThat(printed.toString()).contains("Saved 1 of 256 answers", "Your answers are saved");
        assertThat(map).content().contains("a = [0, 0]");
    }

    @Test
    void faultsGiveTheirExitCodes() {
        assertThat(run("-p sim:fault=no-chip lcd read --json").exits(4).json().has("nibbles"))
                .isFalse();
        assertThat(run("-p sim:fault=oscillator:50 lcd timer").exits(1).err()).contains("too slow");
        assertThat(run("-p sim:fault=stuck:41 lcd test").exits(1).out()).contains("address 41 D0 (SEG20 COM4)");
    }

    @Test
    void theOperatorsAnswersAreRecorded() {
        Cli.Result result = cli.answering(
                        "y\nn\nfaint 3a\n" + "y\n".repeat(19),
                        "-p",
                        "sim",
                        "lcd",
                        "test",
                        "--glass",
                        "generic-7seg",
                        "--full",
                        "--json")
                .exits(1);
        assertThat(result.json().get("passed").getAsInt()).isEqualTo(24);
        assertThat(result.out()).contains("faint 3a");
    }

    @Test
    void mappingIsResumedAndItsMapShowsText() throws IOException {
        Path map = folder.resolve("mine.toml");
        Cli.Result first = cli.answering("1a\n1c\nback\n1b\n1b\nwhat\n", "-p", "sim", "lcd", "map", map)
                .exits(0);
        assertThat(first.err()).contains("has already lit 1b", "names nothing");
        assertThat(first.out()).contains("2 of 256");
        Cli.Result second = cli.answering("1c\n\nline\nn\nicon bell\ndone\n", "-p", "sim", "lcd", "map", map)
                .exits(0);
        assertThat(second.err()).contains("[3/256] SEG0 COM2");

        assertThat(cli.run("-p", "sim", "lcd", "text", "7", "--icon", "bell", "--glass", map)
                        .out())
                .contains("Icons: bell");
        assertThat(run("-p sim lcd read --count 4").out().strip()).isEqualTo("7010");
        String finished = Files.readString(map);
        cli.answering("1d\n", "-p", "sim", "lcd", "map", map).exits(2);
        assertThat(map).hasContent(finished);
    }

    /** sigrok knows nothing of this project: it reads the trace as SPI mode 3 in words of one frame. */
    @Test
    void sigrokDecodesATracedFrame() throws IOException, InterruptedException {
        OutsideProgram sigrok = OutsideProgram.require("sigrok-cli");
        Path trace = folder.resolve("clear.vcd");
        cli.run("-p", "sim", "lcd", "clear", "--address", "5", "--count", "1", "--trace", trace)
                .exits(0);
        String words = sigrok.output(
                "-i",
                trace.toString(),
                "-P",
                "spi:cs=cs:clk=wr:mosi=data:cpol=1:cpha=1:wordsize=13",
                "-A",
                "spi=mosi-data");
        assertThat(words.strip()).isEqualTo("spi-1: %X", 0b101_000101_0000);
    }

    private Cli.Result run(String words) {
        return cli.run((Object[]) words.split(" "));
    }
}
