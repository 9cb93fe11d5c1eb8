package spibench.devices.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.image.Image;
import spibench.testkit.Bytes;

class ChipCatalogTest {
    /** Format version 1. Later releases must go on reading it. */
    private static final String CHIP_FILE = """
            version = 1
            name = "EN25Q16"
            size = "2M"
            jedec = ["1c3015"]
            clock = "40MHz"
            power_down = "30us"
            protection = { bits = 0x3C }
            program = { page = 256, time = "1300us", longest = "5ms" }
            erase = [{ opcode = 0x20, size = "4K", time = "90ms", longest = "300ms" }]
            chip_erase = { opcode = 0xC7, time_per_mib = "6s", longest_per_mib = "18s" }
            """;

    @TempDir
    Path folder;

    private Chip read(String text) throws IOException {
        Files.writeString(folder.resolve("my.toml"), text);
        return ChipCatalog.standard().resolve("my.toml", folder);
    }

    @Test
    void namesAndIdsAreUnique() {
        List<Chip> chips = ChipCatalog.standard().chips();
        assertThat(chips)
                .extracting(Chip::name)
                .doesNotHaveDuplicates()
                .contains("GT32L32S0140", "GT31L24M3W40", "GT5HL32S3W");
        assertThat(chips.stream()
                        .flatMap(chip -> Stream.concat(Stream.of(chip.name()), chip.otherNames().stream()))
                        .map(ChipNames::plain))
                .doesNotHaveDuplicates();
        assertThat(chips.stream()
                        .flatMap(chip -> chip.ids().stream()
                                .map(id -> id
                                        + chip.extendedId()
                                        + chip.listed().orElseThrow().hasSfdp())))
                .doesNotHaveDuplicates();
        assertThat(chips)
                .filteredOn(Chip::isFontRom)
                .allMatch(chip -> chip.fontArea()
                        .contains(chip.fingerprint().orElseThrow().range()));
    }

    @Test
    void aLookUpGivesWhatParsingTheWholeFileGives() {
        FlashFiles lazy = FlashFiles.open();
        for (Chip chip : FlashFiles.open().all()) {
            for (JedecId id : chip.ids()) {
                assertThat(lazy.withIdStarting(id.toString()))
                        .as(chip.name())
                        .anyMatch(found -> found.name().equals(chip.name())
                                && found.traits().equals(chip.traits()));
            }
            chip.otherNames()
                    .forEach(name -> assertThat(
                                    ChipCatalog.standard().named(name).name())
                            .isEqualTo(chip.name()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "w25q32jv,W25Q32",
        "W25Q128JW,W25Q128W",
        "W25Q128JVSIQ,W25Q128",
        "25Q128JWSQ,W25Q128W",
        "W25Q128.V,W25Q128",
        "W25Q128.W,W25Q128W",
        "W25Q64JV-.Q,W25Q64",
        "MX25L6406E/MX25L6408E,MX25L64",
        "MX25L12835FM2I-10G,MX25L128",
        "GD25Q32(B),GD25Q32",
        "M25P10-A,M25P10A",
        "N25Q128..1E,MT25QU128",
        "N25Q128..3E,MT25QL128",
        "Winbond W25Q80DVSNIG,W25Q80",
        "Ｗ２５Ｑ３２,W25Q32",
        "er3304-1,GT30L32S4W"
    })
    void namesFromMarkingsAndFromFlashromAreAccepted(String text, String name) {
        assertThat(ChipCatalog.standard().named(text).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"W25Q128NE,W25Q128W (1.8 V)", "25Q32,GD25Q32", "W25Q160,W25Q16", "GT32L32S0141,GT32L32S0140"})
    void aNameThatIsNotCertainIsNotGuessed(String text, String suggestion) {
        assertThatThrownBy(() -> ChipCatalog.standard().named(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(suggestion);
    }

    @ParameterizedTest
    @CsvSource({
        "winbond 16M 1.8V,W25Q128W",
        "winbond 16 MiB 3.3 V,W25Q128",
        "ef7016,W25Q32",
        "EF 70 16,W25Q32",
        "6406e,MX25L64",
        "25Q128JVSQ,W25Q128"
    })
    void theCatalogueIsSearchedByEveryWord(String text, String name) {
        assertThat(ChipCatalog.standard().search(text)).extracting(Chip::name).containsExactly(name);
    }

    @Test
    void aUsersChipFileIsRead() throws IOException {
        Chip chip = read(CHIP_FILE);
        assertThat(chip.ids()).containsExactly(new JedecId(0x1C3015));
        assertThat(chip.powerDownTime()).contains(Duration.ofNanos(30_000));
        assertThat(chip.programming().orElseThrow().erasers())
                .last()
                .isEqualTo(new Eraser(
                        0xC7, 2 * Numbers.MIB, new BusyTime(Duration.ofSeconds(12), Duration.ofSeconds(36))));
    }

    @ParameterizedTest
    @CsvSource({
        "version = 1,version = 2,1",
        "\"2M\",\"3M\",3",
        "1c3015,1c30,4",
        "clock,clokc,5",
        "30us,30,6",
        "0x3C,0x83,7",
        "256,100,8",
        "0x20,0xC7,9",
        "\"4K\",\"4M\",9",
        "0xC7,0x20,10"
    })
    void aMistakeInAChipFileIsNamedWithItsLine(String right, String wrong, int line) {
        assertThatThrownBy(() -> read(CHIP_FILE.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("my.toml, line " + line + ":");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0xD7", "0x81"})
    void anEraseWithoutAFourByteFormIsRefusedWhereItWouldNeedOne(String opcode) {
        String large = CHIP_FILE.replace("\"2M\"", "\"32M\"\naddressing = \"four-byte-opcodes\"");
        assertThatThrownBy(() -> read(large.replace("0x20", opcode)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("four-byte form");
    }

    /** A header and a basic table with times, for 128 Mbit, with one byte changed. */
    private static Optional<Chip> sfdp(int changedByte, int value) {
        byte[] table = Bytes.filled(256, 0xFF);
        table = Bytes.patched(table, 0, Bytes.hex("53464450 050100ff 00050110 800000ff"));
        table = Bytes.patched(
                table,
                0x80,
                Bytes.hex(
                        "e520f9ff ffffff07 44eb086b 083b42bb feffffff ffff0000 ffff40eb 0c200f52 10d80000 3602a600 82ea14c9"));
        table[changedByte] = (byte) value;
        return Chip.fromSfdp(new JedecId(0xEF4018), Image.of(0, table)::bytes);
    }

    @Test
    void sfdpGivesSizeErasesAndTimes() {
        Chip chip = sfdp(0xFF, 0xFF).orElseThrow();
        Programming programming = chip.programming().orElseThrow();
        assertThat(chip.size()).isEqualTo(16 * Numbers.MIB);
        assertThat(programming.pageTime().typical()).isEqualTo(Duration.ofNanos(704_000));
        assertThat(programming.erasers())
                .extracting(eraser ->
                        eraser.size() / 1024 + "K " + eraser.time().typical().toMillis())
                .containsExactly("4K 64", "32K 128", "64K 160");
    }

    @Test
    void sfdpThatIsBrokenOrDescribesByteProgrammingIsNotWrittenBy() {
        assertThat(sfdp(0, 0)).isEmpty();
        assertThat(sfdp(0x87, 0xFF)).isEmpty();
        assertThat(sfdp(0x80, 0xE1).orElseThrow().programming()).isEmpty();
    }
}
