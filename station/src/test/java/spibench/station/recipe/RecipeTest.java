package spibench.station.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Wiring;
import spibench.core.InputException;
import spibench.devices.Range;
import spibench.devices.image.Image;
import spibench.station.TestLine;
import spibench.station.serial.DateStamp;
import spibench.station.serial.Field;
import spibench.station.serial.Serials;
import spibench.station.serial.Series;
import spibench.testkit.Bytes;

class RecipeTest {
    private TestLine line;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        line = new TestLine(folder);
    }

    @Test
    void aRecipeOfFormatVersion1Opens() throws URISyntaxException {
        Recipe recipe = Recipe.read(
                Path.of(RecipeTest.class.getResource("version-1.toml").toURI()));
        FlashJob job = (FlashJob) recipe.job();

        assertThat(recipe.name()).isEqualTo("Version 1");
        assertThat(job.image()).isEqualTo(Image.of(0x1010, Bytes.hex("C0FFEE")));
        assertThat(job.serials().orElseThrow().serial().image("258"))
                .isEqualTo(Image.of(0x2000, Bytes.hex("00000102")));
        assertThat(recipe.wiring("ch341a", Wiring.parse("fail=D2")).pins())
                .isEqualTo(Map.of("pass", "D1", "fail", "D2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            imgae = 'logo.bin'                                            ~ 2 ~ unknown key 'imgae'
            version = 3                                                   ~ 2 ~ Upgrade
            name = 'x'                                                    ~ 1 ~ does nothing
            image = 'none.bin'                                            ~ 2 ~ no such file
            image = 'logo.bin'|offset = 0x7FF00                           ~ 2 ~ user area
            image = 'logo.bin'|offset = '4M'                              ~ 2 ~ outside
            image = 'logo.bin'|sha256 = 'abc'                             ~ 3 ~ 64 hex digits
            image = 'logo.bin'|sha256 = 'ZEROS'                           ~ 3 ~ has the SHA-256
            image = 'logo.bin'|protect = true                             ~ 3 ~ no way to protect
            offset = 1|[[image]]|file = 'logo.bin'                        ~ 2 ~ belongs to an image
            [[image]]|file = 'logo.bin'|[[image]]|file = 'logo.bin'|offset = 2999 ~ 5 ~ (line 3) at 0x000BB7
            image = 'logo.bin'|[serial]|address = 2999|format = '%04d'    ~ 4 ~ the serial overlaps
            [serial]|address = 0x7FFFE|format = '%04d'                    ~ 3 ~ user area
            [serial]|address = 0|format = 'SN'                            ~ 4 ~ not a serial format
            [serial]|address = 0|format = '%d-%d'                         ~ 4 ~ not a serial format
            [serial]|address = 0|format = '%02d'|start = 100              ~ 5 ~ outgrows
            [serial]|address = 0|format = '%02d'|width = 2                ~ 5 ~ exactly one
            [serial]|address = 0|format = '%02d'|column = 2               ~ 5 ~ unknown key 'column'
            [serial]|address = 0|width = 2                                ~ 2 ~ 'byte_order' is missing
            [serial]|address = 0|width = 1|start = 255                    ~ 5 ~ counts to 254
            [serial]|address = 0|format = '%04d'|start = 5|end = 4        ~ 6 ~ below 'start'
            [serial]|address = 0|format = '%04d'|end = 10000              ~ 5 ~ outgrows
            [serial]|address = 0|format = '%04d'|step = 0                 ~ 5 ~ 'step' must be
            [serial]|address = 0|pattern = 'A[0-9'|length = 6             ~ 4 ~ not a regular expression
            [serial]|address = 0|pattern = 'A[0-9]'                       ~ 2 ~ 'length' is missing
            [serial]|address = 0|mac = true|start = '01:00:5E:00:00:01'   ~ 5 ~ first byte is odd
            [serial]|address = 0|mac = true|start = '00:1A:2B'            ~ 5 ~ not a MAC
            image = 'logo.bin'|[[field]]|name = 'x'                       ~ 3 ~ needs a [serial]
            SERIAL|[[field]]|name = 'x'|address = 3|date = 'yyyy'         ~ 7 ~ overlaps the field 'serial'
            SERIAL|[[field]]|name = 'serial'|address = 9|date = 'yyyy'    ~ 6 ~ a name of its own
            SERIAL|[[field]]|name = 'x'|address = 9|date = 'YYYYMMdd'     ~ 8 ~ not a date format
            SERIAL|[[field]]|name = 'x'|address = 9|date = 'yyyymmdd'     ~ 8 ~ not a date format
            SERIAL|[[field]]|name = 'x'|address = 9|crc = 'crc32'|over = ['x'] ~ 9 ~ stand above
            image = 'logo.bin'|[handoff]|command = 'lp label'             ~ 4 ~ no shell
            image = 'logo.bin'|require = ['shift']                        ~ 3 ~ operator, lot
            image = 'logo.bin'|database = ':memory:'                      ~ 3 ~ must last
            image = 'logo.bin'|[pins.ft232h]|green = 'AC0'                ~ 4 ~ unknown key 'green'
            """)
    void aFaultIsNamedWithItsLine(String rest, int lineNumber, String words) {
        String toml = "chip = 'gt32l32s0140'\n"
                + rest.replace("SERIAL", "[serial]|address = 0|format = '%04d'")
                        .replace('|', '\n')
                        .replace("ZEROS", "0".repeat(64));

        assertThatThrownBy(() -> line.use(toml))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("recipe.toml, line " + lineNumber + ":", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            format = 'A%%%04X!'|start = 255          ~ A%00FF! ~ 41253030464621
            format = '%d'|length = 3|pad = 0         ~ 1       ~ 310000
            width = 3|byte_order = 'little'|start = 0x010203 ~ 66051 ~ 030201
            width = 8|byte_order = 'big'|start = 0x0100000000000002 ~ 72057594037927938 ~ 0100000000000002
            """)
    void aSerialIsWrittenAndReadBack(String keys, String first, String hex) {
        Field serial = ((FlashJob) line.use("chip = 'w25q80'\n[serial]\naddress = 0\n" + keys.replace('|', '\n'))
                        .job())
                .serials()
                .orElseThrow()
                .serial();
        Series series = (Series) serial.source();

        assertThat(series.at(series.start())).isEqualTo(first);
        assertThat(serial.encoding().encode(first)).isEqualTo(Bytes.hex(hex));
        assertThat(serial.encoding().decode(Bytes.hex(hex))).contains(first);
        assertThat(serial.encoding().decode(Bytes.filled(hex.length() / 2, 0xFF)))
                .isEmpty();
    }

    /** The check values of Greg Cook's catalogue of CRCs. */
    @ParameterizedTest
    @CsvSource({"crc32, CBF43926", "crc16-ccitt-false, 29B1", "crc16-modbus, 4B37"})
    void eachCrcGivesItsCheckValue(String crc, String expected) {
        Serials serials = line.use(
                        "chip = 'w25q80'\n[serial]\naddress = 0\nformat = '%09d'\n[[field]]\nname = 'crc'\naddress = 9\nbyte_order = 'big'\ncrc = '"
                                + crc + "'")
                .job()
                .serials()
                .orElseThrow();

        Map<String, String> values = serials.complete(Map.of("serial", "123456789"));

        assertThat(values).containsEntry("crc", expected);
        assertThat(serials.image(values).bytes(new Range(9, expected.length() / 2)))
                .isEqualTo(Bytes.hex(expected));
    }

    @Test
    void aWeekBelongsToTheYearOfIso8601() {
        assertThat(new DateStamp("YYww").at(ZonedDateTime.parse("2027-01-01T12:00Z")))
                .isEqualTo("2653");
    }

    @Test
    void version2DiffersOnlyInItsDefaults() {
        Recipe first = line.use(TestLine.PLAIN + TestLine.COUNTER);
        Recipe second = line.use("version = 2\n" + TestLine.PLAIN + TestLine.COUNTER);

        assertThat(List.of(first, second))
                .extracting(
                        recipe -> recipe.rules().stopAfterFailures(),
                        recipe -> recipe.job().serials().orElseThrow().foreign(),
                        recipe -> recipe.job().serials().orElseThrow().returns())
                .containsExactly(
                        tuple(0, Serials.Foreign.REPLACE, Serials.Returns.ACCEPT),
                        tuple(5, Serials.Foreign.REJECT, Serials.Returns.REFUSE));
        assertThat(second.checksum()).isEqualTo(first.checksum());
    }

    /** Work orders quote it, and the records tell a recheck from rework by it. */
    @Test
    void theChecksumIsTheSameInEveryRelease() {
        line.write("logo.bin", "a logo".getBytes(StandardCharsets.US_ASCII));

        assertThat(line.use(TestLine.PLAIN + TestLine.COUNTER).checksum()).isEqualTo("A5C60B96");
    }
}
