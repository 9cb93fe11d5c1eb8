package spibench.tools.cli.vfd;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.testkit.OutsideProgram;
import spibench.tools.Cli;

class VfdCommandsTest {
    private static final int RED = 0xFF5A3C;
    private static final int GREEN = 0x5CFFD6;
    private static final String HEART = "...../.#.#./#####/#####/.###./..#../.....";

    @TempDir
    Path folder;

    private Cli.Result vfd(Object... words) {
        return new Cli(folder)
                .run(Stream.concat(Stream.of("-p", "sim", "vfd"), Stream.of(words))
                        .toArray());
    }

    private JsonObject shown(Object... words) {
        Cli.Result result = vfd(Stream.concat(Stream.of(words), Stream.of("--json"))
                        .toArray())
                .exits(0);
        assertThat(result.err()).doesNotContain("objects");
        return result.json().getAsJsonObject("simulated");
    }

    private static String cell(JsonObject shown, int cell) {
        return shown.getAsJsonArray("cells").get(cell).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .collect(Collectors.joining("/"));
    }

    /** The commands in a trace, as sigrok's SPI decoder reads them. */
    private List<String> decoded(Object... words) throws IOException, InterruptedException {
        OutsideProgram sigrok = OutsideProgram.require("sigrok-cli");
        Path trace = folder.resolve("trace.vcd");
        vfd(Stream.concat(Stream.of(words), Stream.of("--trace", trace)).toArray())
                .exits(0);
        return sigrok.output(
                        "-I",
                        "vcd:downsample=100",
                        "-i",
                        trace.toString(),
                        "-A",
                        "spi=mosi-transfer",
                        "-P",
                        "spi:clk=clk:mosi=data:cs=cs:cpol=1:cpha=1:bitorder=lsb-first")
                .lines()
                .filter(line -> line.startsWith("spi-1: "))
                .map(line -> line.substring("spi-1: ".length()))
                .toList();
    }

    @Test
    void sigrokReadsTheInitFlow() throws IOException, InterruptedException {
        assertThat(decoded("text", "Pay $5 20°", "--icon", "usb,rec,colon1", "--dim", 100))
                .startsWith("E0 0C", "00 00", "E4 64", "A0 F0", "A1 F0", "A2 F0", "C0 00")
                .endsWith(
                        "CC 00",
                        "47 00 00 01 00 00",
                        "20 07 50 61 79 20 AB 35 20 32 30 BB 20 20",
                        "60 00 00 00 00 00 02 01 01 00 00 00 00 00",
                        "EC",
                        "E8");
    }

    @Test
    void sigrokReadsTheSmallTubesInitFlow() throws IOException, InterruptedException {
        assertThat(decoded("text", "$5 20°", "-c", "8-MD-06INKM"))
                .containsExactly("E0 07", "E4 A0", "20 24 35 20 32 30 EF 20 20", "EC", "E8");
    }

    @ParameterizedTest
    @CsvSource({
        "dim 7, E4 07",
        "light off, EA",
        "light on, E9",
        "standby on, ED",
        "glyph 2 0C1E3C1E0C, 42 0C 1E 3C 1E 0C"
    })
    void aSettingIsOneCommand(String words, String bytes) throws IOException, InterruptedException {
        assertThat(decoded((Object[]) words.split(" "))).containsExactly(bytes);
    }

    @Test
    void theTestNeverSendsTheAllOnCommand() throws IOException, InterruptedException {
        assertThat(decoded("test", "--only", "all,even-240")).contains("E8").doesNotContain("E9", "EB");
        assertThat(vfd("light", "on").exits(0).err()).contains("warning: Futaba");
    }

    @Test
    void whatIsShownOutlastsEverySetting() {
        JsonObject first = shown("text", "Hi`", "--icon", "REC");
        shown("dim", 7);
        shown("gray", 100);
        shown("glyph", 0, HEART);
        shown("light", "off");
        shown("light", "normal");
        assertThat(vfd("standby", "on").out()).contains("dark: it is in stand-by");
        assertThat(shown("standby", "off")).isEqualTo(first);
    }

    @Test
    void glyphsAndDrawnCharactersKeepOutOfEachOthersSlots() {
        shown("glyph", 6, HEART);
        assertThat(cell(shown("text", "`{6}"), 1)).isEqualTo(HEART);
        assertThat(vfd("glyph", 5, HEART).exits(5).err()).contains("Slot 5");
        assertThat(vfd("text", "żłęąůť`").exits(2).err()).contains("U+0060", "forget a custom glyph");
        assertThat(vfd("glyphs").out()).contains("{6}", ".#.#.");
        vfd("glyphs", "--forget", 6).exits(0);
        shown("text", "żłęąůť`");
        shown("init");
        shown("glyph", 5, HEART);
    }

    @Test
    void keepSendsOnlyTheDisplayFlow() throws IOException, InterruptedException {
        assertThat(decoded("text", "Hi", "--keep"))
                .map(command -> command.substring(0, 2))
                .containsExactly("47", "20", "60");
        shown("text", "old", "--dim", 9);
        assertThat(shown("text", "Hi", "--keep")).isEqualTo(shown("text", "Hi"));
        assertThat(vfd("text", "Hi", "--keep", "--dim", 0).out()).contains("the dimming level is 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-5°C", "----", "--:--", "-- END --"})
    void textMayStartWithADash(String text) {
        assertThat(cell(shown("text", text), 0)).isEqualTo("...../...../...../#####/...../...../.....");
    }

    @Test
    void textThatLooksLikeAnOptionFollowsTwoDashes() {
        assertThat(vfd("text", "--", "--end").exits(0).out()).contains("\"--end\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ft232h", "ch341a"})
    void aBridgeThatIsLostInTheTestGivesNoVerdict(String bridge) {
        JsonObject outcome = new Cli(folder)
                .run("-p", "sim:fault=unplug:30,bridge=" + bridge, "vfd", "test", "--full", "--no-ask", "--json")
                .exits(3)
                .json();
        assertThat(outcome.has("verdict")).isFalse();
    }

    @Test
    void scrollingEndsOnTheLastCharacters() {
        assertThat(shown("text", "abcdefghijklmn", "--scroll", "--speed", 100))
                .isEqualTo(shown("text", "cdefghijklmn"));
    }

    @ParameterizedTest
    @CsvSource({
        "text 中, U+4E2D",
        "text abcdefghijklm, --scroll",
        "text a --icon wifi, colon3",
        "text a --dim 256, 0 to 255",
        "text a --speed 0, 1 to 100",
        "dim 300, 0 to 255",
        "glyph 7 0000000000, slot 7 holds the icons",
        "glyph 0 xyz, 5x7",
        "glyph 0, PATTERN",
        "gray, levels or",
        "gray off --dots 3, levels or",
        "gray 9 --cells 13, no cell 13",
        "light dim, normal",
        "reset --pins reset=none, RESET#",
        "test --only rows, row-1",
        "text a -o a.jpg, .png",
        "text --scrol, Unknown option",
        "text a --scrol, Unknown option",
        "text a --icon usb rec, quotes",
        "dim 1 -c w25q32, 13-ST-84GINK",
        "dim 1 --clock 1kHz, 10 kHz"
    })
    void badInputIsNamedAndChangesNothing(String words, String hint) {
        JsonObject before = shown("text", "keep");
        assertThat(vfd((Object[]) words.split(" ")).exits(2).err()).contains(hint);
        assertThat(shown("standby", "off")).isEqualTo(before);
    }

    @Test
    void thePictureHasTheTubesColours() throws IOException {
        Path file = folder.resolve("tube.png");
        vfd("text", "████", "--icon", "rec", "--dim", 240, "-o", file).exits(0);
        BufferedImage picture = ImageIO.read(file.toFile());
        int half = picture.getWidth() / 2;
        assertThat(colours(picture, 0, half)).contains(RED, GREEN);
        assertThat(colours(picture, half, half)).doesNotContain(RED, GREEN);
    }

    private static Set<Integer> colours(BufferedImage picture, int x, int width) {
        return IntStream.of(picture.getRGB(x, 0, width, picture.getHeight(), null, 0, width))
                .mapToObj(argb -> argb & 0xFFFFFF)
                .collect(Collectors.toSet());
    }
}
