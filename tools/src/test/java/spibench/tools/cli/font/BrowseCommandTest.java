package spibench.tools.cli.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.tools.Cli;

class BrowseCommandTest {
    private static final String OLD_MAP = """
            # My notes
            [[font]]
            name = "first"
            address = 0
            index = "numbered"
            slots = 2
            width = 8
            height = 8
            """;

    @TempDir
    Path folder;

    private Path dump;
    private Path map;

    @BeforeEach
    void writeFiles() throws IOException {
        byte[] bytes = new byte[8192];
        Arrays.fill(bytes, 0x108, 0x110, (byte) 0xF0);
        dump = Files.write(folder.resolve("chip.bin"), bytes);
        map = Files.writeString(folder.resolve("map.toml"), OLD_MAP);
    }

    private Cli.Result font(Object... words) {
        return new Cli(folder.resolve("home"))
                .run(Stream.of(List.of("font"), List.of(words), List.of("--dump", dump))
                        .flatMap(List::stream)
                        .toArray());
    }

    @Test
    void drawsBytesUnderTheirAddressesAndSaysWhereToGoOn() {
        assertThat(font("browse", "0x100", "--size", "8x8", "--count", 3)
                        .exits(0)
                        .out())
                .contains("0x000100", "0x000108", "0x000110", "The next address is 0x000118");
    }

    @Test
    void addedGlyphsCanBeShownByCharacterAndTheMapKeepsItsComments() throws IOException {
        font("browse", "0x100", "--size", "8x8", "--characters", "\"€", "--add", "money", "--map", map)
                .exits(0);

        assertThat(Files.readString(map)).startsWith(OLD_MAP);
        assertThat(font("show", "--map", map, "--font", "money", "€", "--json")
                        .exits(0)
                        .out())
                .contains("\"address\":264", "ffff0000");
    }

    @Test
    void aBarcodeTableTakesTheVendorsCellAndMakesANewMap() {
        Path fresh = folder.resolve("new.toml");

        font("browse", "0x200", "--like", "code128", "--add", "bars", "--map", fresh)
                .exits(0);

        assertThat(FontMap.read(fresh).font("bars"))
                .isEqualTo(new FontTable(
                        "bars",
                        0x200,
                        new GlyphFormat(16, 20, GlyphLayout.ROWS, false),
                        GlyphIndex.of(SlotOrder.CODE128)));
    }

    @ParameterizedTest
    @CsvSource({
        "8 --count 2 --add icons, overlaps first",
        "0x100 --count 2 --add FIRST, already has a table named first",
        "0x100 --add icons, needs the number of glyphs",
        "0x100 --size big --count 1 --add icons, is not a size",
        "0x100 --count 0 --add icons, from 1 to 4096",
        "0x100 --like wifi --add icons, battery",
        "0x1FF0 --count 9 --add icons, chip.bin"
    })
    void aRefusedAdditionLeavesTheMapAlone(String words, String error) {
        Object[] line = Stream.concat(Stream.of("browse", "--map", map), Stream.of(words.split(" ")))
                .toArray();

        assertThat(font(line).exits(2).err()).contains(error);
        assertThat(map).hasContent(OLD_MAP);
    }
}
