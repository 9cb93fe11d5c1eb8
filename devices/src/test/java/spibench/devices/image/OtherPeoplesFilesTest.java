package spibench.devices.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.chip.Chip;
import spibench.testkit.Bytes;

/** Files that are not what their names say, and the advice that they earn. */
class OtherPeoplesFilesTest {
    private static final Chip CHIP = Chip.ofSize(Numbers.MIB);
    private static final String HEX = ":0500000068656C6C6FE7\n:00000001FF\n";
    private static final String SREC = "S30A0000000068656C6C6FE1\nS70500000000FA\n";
    private static final Image HELLO = Image.of(0, "hello".getBytes(StandardCharsets.US_ASCII));

    private static ImageFile parse(String name, byte[] bytes) {
        return ImageFile.parse(name, bytes, Optional.empty(), OptionalLong.empty());
    }

    private static ImageFile parse(String name, String text) {
        return parse(name, text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "; a note",
                "S32K144 firmware",
                "Built 2026-01-15 12:30",
                "固件 第四版",
                "commit 1754be8a1754be8a1754be8a"
            })
    void recordsAreFoundUnderAHeadingOfAnyLength(String line) {
        for (int count : List.of(1, 9, 30_000)) {
            for (String name : List.of("a.h86", "a.bin", "a.txt")) {
                assertThat(parse(name, (line + "\n").repeat(count) + HEX).placeOn(CHIP))
                        .isEqualTo(HELLO);
            }
            assertThat(parse("a", (line + "\n").repeat(count) + SREC).placeOn(CHIP))
                    .isEqualTo(HELLO);
        }
    }

    @Test
    void aDamagedFirstRecordIsNeverTakenForATitle() {
        for (String record : List.of(":01001000AA45", "S1040010AA41")) {
            String rest = "\n" + (record.startsWith(":") ? HEX : SREC);
            assertThat(parse("a", record + rest).size()).isEqualTo(6);
            for (int i = 0; i < record.length(); i++) {
                for (String damage : List.of("", "?", "Title " + record.charAt(i))) {
                    String damaged = record.substring(0, i) + damage + record.substring(i + 1);
                    if (damage.length() <= 1 || i == 0) {
                        assertThatThrownBy(() -> parse("a", damaged + rest), damaged)
                                .hasMessageContaining("line 1:");
                    }
                }
            }
        }
    }

    @Test
    void recordsWithRemarksAfterThemAreNotBurntAsText() {
        assertThatThrownBy(() -> parse("a.dat", HEX.replace("\n", " ; ok\n"))).hasMessageContaining("line 1:");
    }

    @Test
    void textThatOnlyResemblesRecordsStaysData() {
        assertThat(parse("serials.txt", "a line\n".repeat(20) + "S1234567\n:12345678\n")
                        .format())
                .isEqualTo(ImageFormat.RAW);
    }

    @Test
    void aCountMayHaveFourBytes() {
        String counted = SREC.replace("S705", "S50500000001F9\nS705");
        assertThat(parse("a.srec", counted).placeOn(CHIP)).isEqualTo(HELLO);
        assertThatThrownBy(() -> parse("a.srec", counted.replace("01F9", "02F8")))
                .hasMessageContaining("says 2 data");
    }

    @ParameterizedTest
    @CsvSource({"a.uf2,5546320a57515d9e00,UF2", "A.ELF,7f454c46010101,ELF", "a.txt,40313030300a36382036350a710a,TI-TXT"
    })
    void anImageInAnotherFormatIsRefusedOnlyIfNameAndContentsAgree(String name, String hex, String format) {
        byte[] bytes = Bytes.hex(hex);
        assertThatThrownBy(() -> parse(name, bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(format, "Convert");
        assertThat(parse("a.bin", bytes).warnings()).singleElement().asString().contains(format);
        assertThat(parse(name, Bytes.noise(100, 1)).warnings()).isEmpty();
        ImageFile forced = ImageFile.parse(name, bytes, Optional.of(ImageFormat.RAW), OptionalLong.empty());
        assertThat(forced.placeOn(CHIP)).isEqualTo(Image.of(0, bytes));
        assertThat(forced.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "a.zip,504b030414,unpack",
        "a.bin.gz,1f8b0800,unpack",
        "a.png,89504e470d0a1a0a,picture",
        "a.bin,ffd8ffe000,picture"
    })
    void anArchiveOrAPictureEarnsAWarning(String name, String hex, String word) {
        assertThat(parse(name, Bytes.hex(hex)).warnings())
                .singleElement()
                .asString()
                .contains(word);
    }

    @ParameterizedTest
    @CsvSource({
        "0x08014000,1M,offset -0x08000000",
        "0x10300000,4M,offset -0x10000000",
        "0x61000000,32M,offset -0x60000000",
        "0x91400000,32M,offset -0x90000000",
        "0x00400000,1M,is for this chip",
        "0x08400000,1M,is for this chip",
        "0xFFF00000,4M,is for this chip"
    })
    void theOffsetOfferedIsWhereTheChipStarts(String address, String chipSize, String advice) {
        String digits = "06" + address.substring(2) + "AA";
        String record = "S3" + digits + "%02X".formatted(~RecordLines.sum(Bytes.hex(digits)) & 0xFF);
        assertThatThrownBy(() -> parse("a.s37", record).placeOn(Chip.ofSize(Numbers.parseInt(chipSize))))
                .hasMessageContaining(advice);
    }

    @Test
    void aHeaderCanBeSkipped() {
        byte[] contents = Bytes.noise(CHIP.size(), 2);
        ImageFile file = parse("a.cap", Bytes.patched(new byte[2048 + CHIP.size()], 2048, contents));
        assertThatThrownBy(() -> file.placeOn(CHIP)).hasMessageContaining("skip its 2048 bytes");
        assertThat(file.skipping(2048).placeOn(CHIP)).isEqualTo(Image.of(0, contents));
        assertThatThrownBy(() -> file.skipping(file.size())).hasMessageContaining("cannot be skipped");
        assertThatThrownBy(() -> parse("a.hex", HEX).skipping(1)).hasMessageContaining("no header");
    }
}
