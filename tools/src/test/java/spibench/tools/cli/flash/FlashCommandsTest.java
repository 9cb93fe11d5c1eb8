package spibench.tools.cli.flash;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.image.Image;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;
import spibench.tools.Cli;

class FlashCommandsTest {
    private static final byte[] DATA = Bytes.noise(5000, 1);

    @TempDir
    Path folder;

    private Path data;
    private Path out;

    @BeforeEach
    void makeFiles() throws IOException {
        data = Files.write(folder.resolve("data.bin"), DATA);
        out = folder.resolve("out.bin");
    }

    /** DATA and OUT stand for the two files. */
    private Cli.Result run(String line, Object... more) {
        Stream<Object> words =
                Stream.of(line.split(" ")).map(word -> word.equals("DATA") ? data : word.equals("OUT") ? out : word);
        return new Cli(folder.resolve("home"))
                .run(Stream.concat(words, Stream.of(more)).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sim", "sim:bridge=ch341a"})
    void theSimulatedChipKeepsWhatWasWritten(String programmer) {
        run("-p " + programmer + " -c GT31L24m3w40 flash write DATA").exits(0);
        run("flash verify DATA -c gt31l24m3w40 -p " + programmer).exits(0);
        Cli.Result read = run("--length 5000 -p " + programmer + " flash -c gt31l24m3w40 read OUT --region user")
                .exits(0);
        assertThat(out).hasBinaryContent(DATA);
        assertThat(read.err()).doesNotContain("warning");
    }

    @Test
    void probeHasTheContractsKeys() {
        JsonObject found = run("-p sim:chip=w25q32 flash probe --json").exits(0).json();
        assertThat(List.of(found.get("ok"), found.get("chip"), found.get("jedec"), found.get("size")))
                .hasToString("[true, \"W25Q32\", \"ef4016\", 4194304]");
        assertThat(run("-p sim flash probe").exits(0).out()).contains("GT32L32S0140 (by its fonts)");
    }

    @Test
    void aDryRunPrintsThePlanAndAMismatchIsLocated() throws IOException {
        run("-p sim -c w25q80 flash write DATA --offset 1000h").exits(0);
        Files.write(data, Bytes.patched(DATA, 4500, new byte[] {(byte) ~DATA[4500]}));
        assertThat(run("-p sim -c w25q80 flash write DATA --offset 4K --dry-run")
                        .exits(0)
                        .out())
                .contains("0x002000-0x002FFF as 1 x 4 KiB");
        assertThat(run("-p sim -c w25q80 flash verify DATA --offset 4096 --json")
                        .exits(1)
                        .json()
                        .get("first_mismatch")
                        .getAsInt())
                .isEqualTo(4096 + 4500);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-p sim -c w25q80 flash write DATA --offset 0xFF000|2|5000 bytes, but the W25Q80 has only 4096 bytes",
                "-p sim -c w25q80 flash write missing.bin|2|no such file",
                "-p sim -c w25q80 flash read OUT --offset 1M|2|past the end",
                "-p sim -c w25q80 flash read OUT --length 2M|2|past the end",
                "-p sim -c w25q80 flash read OUT --region boot|2|no region 'boot'",
                "-p sim -c w25q80 flash read OUT --ofset 1|2|Did you mean --offset",
                "-p sim -c w25q80 flash erase --offset 0 --offset 4K|2|only once",
                "-p sim -c w25q99 flash probe|2|Unknown chip",
                "-p sim flash wrte|2|Choose from",
                "-p sim:fault=gremlin flash probe|2|no fault 'gremlin'",
                "-p sim:fault=denied -c w25q80 flash probe|3|permission denied",
                "-p sim:fault=empty -c w25q80 flash read OUT|4|No chip answers",
                "-p sim:fault=lift:300K -c w25q80 flash read OUT|4|Contact with the chip was lost",
                "-p sim:fault=protected -c w25q80 flash write DATA|5|--unprotect",
                "-p sim -c gt31l24m3w40 flash write DATA --offset 0|5|--allow-font-area",
                "-p sim -c sst25vf040b flash write DATA|5|--unprotect",
                "-p sim -c gt5hl32s3w flash write DATA|5|only reads",
                "-p sim:fault=wraps:256K -c w25q80 flash write DATA --offset 256K|4|wrap round"
            })
    void eachFailureHasItsExitCodeAndCure(String line, int status, String words) {
        Cli.Result result = run(line + " --json").exits(status);
        assertThat(result.json().get("ok").getAsBoolean()).isFalse();
        assertThat(result.json().get("error").getAsString()).contains(words);
        assertThat(out).doesNotExist();
    }

    @Test
    void aCutWriteNamesItsRecoveryFileUntilThatIsWritten() throws IOException {
        run("-p sim -c w25q80 flash write DATA").exits(0);
        Path patch = Files.write(folder.resolve("patch.bin"), Bytes.filled(10, 0xFF));
        String recovery = run("-p sim:fault=hang -c w25q80 flash write --json", patch)
                .exits(4)
                .json()
                .get("recovery_file")
                .getAsString();
        assertThat(run("-p sim -c w25q80 flash probe").exits(0).err()).contains(recovery);
        run("-p sim -c w25q80 flash write", recovery).exits(0);
        assertThat(run("-p sim -c w25q80 flash read OUT --length 5000").exits(0).err())
                .isEmpty();
        assertThat(out).hasBinaryContent(Bytes.patched(DATA, 0, Bytes.filled(10, 0xFF)));
    }

    @Test
    void aLayoutRegionTakesItsPartOfAWholeImage() throws IOException {
        Path layout = Files.writeString(folder.resolve("rom.layout"), "1000:1fff boot\n");
        byte[] whole = Bytes.noise(128 * Numbers.KIB, 2);
        run("-p sim -c w25x10 flash write --region boot --layout", layout, Files.write(data, whole))
                .exits(0);
        run("-p sim -c w25x10 flash read OUT --verify").exits(0);
        assertThat(out)
                .hasBinaryContent(
                        Image.of(0, whole).within(new Range(0x1000, 0x1000)).bytes(new Range(0, whole.length)));
    }

    @Test
    void severalRegionsAreReadWrittenAndErasedTogether() throws IOException {
        Path layout = Files.writeString(folder.resolve("rom.layout"), "1000:1fff boot\n2000:2fff app\n8000:8fff cal\n");
        byte[] whole = Bytes.noise(128 * Numbers.KIB, 2);
        Range chip = new Range(0, whole.length);
        Image boot = Image.of(0, whole).within(new Range(0x1000, 0x1000));
        Image cal = Image.of(0, whole).within(new Range(0x8000, 0x1000));
        run("-p sim -c w25x10 flash write DATA --region boot,cal --layout", layout)
                .exits(2);
        run("-p sim -c w25x10 flash write --region cal,boot --region app --layout", layout, Files.write(data, whole))
                .exits(0);
        run("-p sim -c w25x10 flash read OUT --region boot,cal --layout", layout)
                .exits(0);
        assertThat(out).hasBinaryContent(Image.union(List.of(boot, cal)).bytes(chip));
        run("-p sim -c w25x10 flash erase --region app,cal --layout", layout).exits(0);
        run("-p sim -c w25x10 flash blank-check --region app,cal --layout", layout)
                .exits(0);
        run("-p sim -c w25x10 flash read OUT").exits(0);
        assertThat(out).hasBinaryContent(boot.bytes(chip));
    }

    @Test
    void readsAndWritesNameTheirFormatAndCrcAndAHeaderCanBeSkipped() throws IOException {
        Files.writeString(data, "HEAD123456789");
        // The check value of CRC-32.
        String crc = "cbf43926";
        JsonObject written = run("-p sim -c w25q80 flash write DATA --skip 4 --json")
                .exits(0)
                .json();
        assertThat(List.of(
                        written.get("format").getAsString(),
                        written.get("crc32").getAsString()))
                .containsExactly("raw", crc);
        assertThat(run("-p sim -c w25q80 flash write DATA --skip 4").exits(0).out())
                .contains("raw binary", crc);
        assertThat(run("-p sim -c w25q80 flash read OUT --length 9 --format hex")
                        .exits(0)
                        .out())
                .contains("Intel HEX", crc);
    }

    @Test
    void aMismatchGivesTheCountAndTheRanges() throws IOException {
        Files.write(data, new byte[9000]);
        run("-p sim -c w25q80 flash write DATA").exits(0);
        Files.write(data, Bytes.patched(Bytes.patched(new byte[9000], 16, Bytes.hex("010203")), 8192, Bytes.hex("04")));
        JsonObject found =
                run("-p sim -c w25q80 flash verify DATA --json").exits(1).json();
        assertThat(found.get("error").getAsString()).contains("4 bytes differ", "0x000010-0x000012, 0x002000");
        assertThat(found.get("mismatch_count").getAsInt()).isEqualTo(4);
        assertThat(found.getAsJsonArray("mismatch_ranges")).hasSize(2);
    }

    @Test
    void probeGivesTheUniqueIdIfThereIsOne() {
        assertThat(run("-p sim:chip=w25q32jv flash probe --json")
                        .exits(0)
                        .json()
                        .get("uid")
                        .getAsString())
                .matches("[0-9a-f]{16}");
        assertThat(run("-p sim flash probe --json").exits(0).json().get("uid").isJsonNull())
                .isTrue();
    }

    @Test
    void protectionAndSleepLastBetweenCommands() {
        run("-p sim -c w25q80 flash protect").exits(0);
        run("-p sim -c w25q80 flash sleep").exits(0);
        assertThat(folder.resolve("home/sim/w25q80.state")).content().contains("asleep=1");
        assertThat(run("-p sim -c w25q80 flash status --json")
                        .exits(0)
                        .json()
                        .get("protected")
                        .getAsBoolean())
                .isTrue();
        assertThat(run("-p sim -c w25q80 flash unprotect").exits(0).out()).contains("Protection  off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ft232h", "ch341a"})
    void sigrokReadsATraceBackToTheCommandsThatWereMeant(String bridge) throws Exception {
        OutsideProgram sigrok = OutsideProgram.require("sigrok-cli");
        String common = "-p sim:bridge=" + bridge + " -c w25q80 flash write DATA --offset 0x1234";
        Files.write(data, new byte[4]);
        run(common).exits(0);
        Files.write(data, Bytes.hex("deadbeef"));
        Path trace = folder.resolve("write.vcd");
        run(common + " --trace", trace).exits(0);
        String decoded = sigrok.output(
                "-I",
                "vcd:compress=100",
                "-i",
                trace.toString(),
                "-P",
                "spi:cs=cs:clk=clk:mosi=mosi:miso=miso,spiflash:chip=winbond_w25q80dv",
                "-A",
                "spiflash");
        assertThat(decoded)
                .containsSubsequence(
                        "Manufacturer ID: 0xef",
                        "(addr 0x001234, 4 bytes): 00 00 00 00",
                        "Write enable (WREN)",
                        "Erase sector 4096 (0x001000)",
                        "Write enable (WREN)",
                        "Page program (addr 0x001234, 4 bytes): de ad be ef",
                        "ff de ad be ef ff");
    }

    @Test
    void wiringAndChipsAreListed() {
        assertThat(run("wiring GT31L24M3W40").exits(0).out())
                .containsPattern("CS# +7 +AD3 +D0")
                .contains("5 V");
        assertThat(run("chips genitop").exits(0).out()).contains("GT5HL32S3W").doesNotContain("W25Q32");
    }

    @Test
    void aRecoveryFileNamesItsChipAndIsKeptUntilThatChipHasIt() throws IOException {
        run("-p sim -c gt31l24m3w40 flash write DATA").exits(0);
        Files.write(data, Bytes.filled(10, 0xFF));
        Path recovery = Path.of(run("-p sim:fault=hang -c gt31l24m3w40 flash write DATA --json")
                .exits(4)
                .json()
                .get("recovery_file")
                .getAsString());
        run("-p sim -c w25q32 flash write", recovery).exits(0);
        assertThat(recovery).exists();
        run("-p sim flash write", recovery).exits(0);
        assertThat(recovery).doesNotExist();
    }

    @Test
    void aTraceNeverReplacesOtherData() {
        run("-p sim -c w25q80 flash write DATA --trace DATA").exits(2);
        assertThat(data).hasBinaryContent(DATA);
    }

    @Test
    void sRecordsWithoutAnEndEarnAWarningAndPaddingIsIgnored() throws IOException {
        Path file = Files.writeString(folder.resolve("cut.txt"), "S1050000AABB95\n\0\0\0");
        Cli.Result result = run("-p sim -c w25q80 flash write", file).exits(0);
        assertThat(result.err()).contains("may be cut short");
        assertThat(result.out()).contains("2 bytes at");
        Path recipe = Files.writeString(folder.resolve("recipe.toml"), "chip = 'w25q80'\nimage = 'cut.txt'\n");
        assertThat(run("station check", recipe).exits(2).err()).contains("line 2", "may be cut short");
    }
}
