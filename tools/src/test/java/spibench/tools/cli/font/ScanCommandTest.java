package spibench.tools.cli.font;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.devices.Range;
import spibench.devices.image.Image;
import spibench.testkit.Bytes;
import spibench.tools.Cli;
import spibench.tools.usecase.connect.standin.StandInFonts;

class ScanCommandTest {
    @TempDir
    Path folder;

    private Cli.Result run(Object... words) {
        return new Cli(folder.resolve("home")).run(words);
    }

    @ParameterizedTest
    @CsvSource({"gt31l24m3w40, gb18030-12, ascii-8x16", "gt5hl32s3w, gb2312-24-gray, ascii-16-gray"})
    void theMapOfAnUnmappedChipServesTheOtherCommands(String chip, String chinese, String latin) throws IOException {
        Image fonts = StandInFonts.forChip(chip).orElseThrow();
        Path dump = Files.write(folder.resolve("chip.bin"), fonts.bytes(fonts.span()));
        Path map = folder.resolve("map.toml");

        JsonObject scan = run("font", "scan", "--dump", dump, "-o", map, "--json")
                .exits(0)
                .json();

        List<JsonObject> tables = scan.getAsJsonArray("tables").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        assertThat(tables)
                .extracting(table -> table.get("charset").getAsString())
                .contains("ascii", "unicode-table");
        assertThat(tables).allMatch(table -> table.has("address") && table.has("height"));
        assertThat(run("font", "list", "--map", map).exits(0).out()).contains(chinese, latin);
        JsonObject shown = run("font", "show", "--dump", dump, "--map", map, "--font", chinese, "一", "--json")
                .exits(0)
                .json();
        assertThat(shown.getAsJsonArray("glyphs").get(0).getAsJsonObject().getAsJsonArray("rows"))
                .filteredOn(row -> row.getAsString().contains("f"))
                .hasSizeBetween(1, 2)
                .allMatch(row -> row.getAsString().contains("ffffffffff"));
        run("font", "render", "--dump", dump, "--map", map, "-o", folder.resolve("line.png"), "温度 25C")
                .exits(0);
        run("font", "export", "--dump", dump, "--map", map, "--font", latin, "-o", folder.resolve("latin.bdf"))
                .exits(0);
    }

    @Test
    void scansAChipAndShowsSamples() {
        assertThat(run("-p", "sim", "-c", "gt20l16s1y", "font", "scan").exits(0).out())
                .contains("gb2312-16 should read: 啊国，齄", "gb2312-376-gap", "Unexplained", "Add -o FILE");
    }

    @Test
    void namesAChineseFontThatItCannotMap() throws IOException {
        byte[] font = StandInFonts.forChip("gt30l32s4w").orElseThrow().bytes(new Range(0x2C9D0, 846 * 32));
        Path dump = Files.write(folder.resolve("symbols.bin"), font);

        assertThat(run("font", "scan", "--dump", dump).exits(0).out())
                .contains("An unrecognised Chinese font lies at about 0x000000-", "wrote no map")
                .doesNotContain("ascii", "scrambled");
    }

    @Test
    void noiseYieldsNoTablesAndLeavesAnOlderMapAlone() throws IOException {
        Path dump = Files.write(folder.resolve("noise.bin"), Bytes.noise(300_000, 1));
        Path map = Files.writeString(folder.resolve("map.toml"), "older");

        JsonObject scan = run("font", "scan", "--dump", dump, "-o", map, "--json")
                .exits(0)
                .json();

        assertThat(scan.getAsJsonArray("tables")).isEmpty();
        assertThat(scan.getAsJsonArray("unexplained").toString())
                .isEqualTo("[{\"address\":0,\"size\":300000,\"contents\":\"random\"}]");
        assertThat(map).hasContent("older");
    }

    @Test
    void refusesAnEmptyDumpAndAMapThatWouldReplaceTheDump() throws IOException {
        Path dump = Files.write(folder.resolve("empty.bin"), new byte[0]);

        assertThat(run("font", "scan", "--dump", dump).exits(2).err()).contains("empty.bin");
        assertThat(run("font", "scan", "--dump", dump, "-o", dump).exits(2).err())
                .contains("would be lost");
    }
}
