package spibench.station.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Wiring;
import spibench.core.InputException;
import spibench.devices.image.Image;
import spibench.station.TestLine;
import spibench.station.serial.Serials;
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
        assertThat(job.serials().orElseThrow().image("258")).isEqualTo(Image.of(0x2000, Bytes.hex("00000102")));
        assertThat(recipe.wiring("ch341a", Wiring.parse("fail=D2")).pins())
                .isEqualTo(Map.of("pass", "D1", "fail", "D2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            imgae = 'logo.bin'                                            ~ 2 ~ unknown key 'imgae'
            version = 2                                                   ~ 2 ~ Upgrade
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
            image = 'logo.bin'|[pins.ft232h]|green = 'AC0'                ~ 4 ~ unknown key 'green'
            """)
    void aFaultIsNamedWithItsLine(String rest, int lineNumber, String words) {
        String toml = "chip = 'gt32l32s0140'\n" + rest.replace('|', '\n').replace("ZEROS", "0".repeat(64));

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
        Serials serials = ((FlashJob) line.use("chip = 'w25q80'\n[serial]\naddress = 0\n" + keys.replace('|', '\n'))
                        .job())
                .serials()
                .orElseThrow();

        assertThat(serials.series().at(serials.series().start())).contains(first);
        assertThat(serials.field().encode(first)).isEqualTo(Bytes.hex(hex));
        assertThat(serials.field().decode(Bytes.hex(hex))).contains(first);
        assertThat(serials.field().decode(Bytes.filled(hex.length() / 2, 0xFF))).isEmpty();
    }
}
