package spibench.tools.cli.font;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.testkit.OutsideProgram;
import spibench.tools.Cli;

/** The way from a font file to firmware: {@code font build} and {@code font code}. */
class FirmwareCommandsTest {
    @TempDir
    Path folder;

    private Cli.Result run(Object... words) {
        return new Cli(folder).run(words);
    }

    /** A font of bars, each 16 dots high. */
    private Path typeface(String name, String narrow, String wide) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                Stream.concat(
                                narrow.chars().mapToObj(c -> "%04X:%s".formatted(c, "18".repeat(16))),
                                wide.chars().mapToObj(c -> "%04X:%s".formatted(c, "0FF0".repeat(16))))
                        .collect(Collectors.joining("\n")));
    }

    private Cli.Result build(Object... words) {
        return run(Stream.concat(Stream.of("font", "build", "-o", folder.resolve("out.bin")), Stream.of(words))
                .toArray());
    }

    private JsonObject shown(String character) {
        return run(
                        "font",
                        "show",
                        "--json",
                        "--dump",
                        folder.resolve("out.bin"),
                        "--map",
                        folder.resolve("out.map.toml"),
                        character)
                .exits(0)
                .json()
                .getAsJsonArray("glyphs")
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void aWesternListIsNotReadAsChinese() throws IOException {
        Path font = typeface("a.hex", "25°C", "癈");
        Path list = Files.writeString(folder.resolve("list.txt"), "25°C", Charset.forName("windows-1252"));
        assertThat(build(font, "--chars-file", list).exits(2).err()).contains("25癈", "--encoding windows-1252");
        build(font, "--chars-file", list, "--encoding", "windows-1252").exits(0);
        assertThat(folder.resolve("out.map.toml"))
                .content(StandardCharsets.UTF_8)
                .contains("characters = \"25C°\"");
    }

    @Test
    void rangesFallbacksAndAFixedCellWorkTogether() throws IOException {
        build(
                        typeface("a.hex", "АБ€", ""),
                        typeface("b.hex", "", "温"),
                        "--range",
                        "20AC,U+0410-0412,0411",
                        "--chars",
                        "温",
                        "--size",
                        "8x16")
                .exits(0);
        assertThat(shown("€").get("address").getAsInt()).isEqualTo(3 * 16);
        assertThat(shown("温").get("width").getAsInt()).isEqualTo(16);
    }

    @ParameterizedTest
    @CsvSource({
        "--charset gbk-190 --code-table pairs, 啊, 9026",
        "--charset gb2312-no-gap --code-table plain, 亍, 3755",
        "--charset hzk --traditional --code-table genitop, 国, 2345",
        "--charset cp437, é, 98"
    })
    void eachOrderIsBuiltAndReadBack(String options, String character, int slot) throws IOException {
        build(Stream.concat(Stream.of(typeface("a.hex", "é", "啊亍國")), Stream.of(options.split(" ")))
                        .toArray())
                .exits(0);
        assertThat(shown(character).get("slot").getAsInt()).isEqualTo(slot);
    }

    @Test
    void aDriverReplacesOnlyAnEarlierDriver() throws IOException {
        Path out = folder.resolve("src/font");
        assertThat(run("font", "code", "-c", "gt32l32s0140", "--font", "song-16", "-o", out)
                        .exits(0)
                        .err())
                .contains("--font ascii-8x16");
        run("font", "code", "-c", "gt32l32s0140", "-o", out).exits(0);
        Files.writeString(out.resolve("font.h"), "/* mine */");
        assertThat(run("font", "code", "-c", "gt20l16s1y", "-o", out).exits(2).err())
                .contains("font.h exists");
        assertThat(out.resolve("font.h")).hasContent("/* mine */");
        assertThat(out.resolve("font.c")).content().contains("GT32L32S0140");
        run("font", "code", "-c", "gt20l16s1y", "-o", out, "--force").exits(0);
    }

    @Test
    void theManualsExampleCompiles() throws Exception {
        run("font", "code", "-c", "gt32l32s0140", "--font", "song-16,ascii-8x16", "-o", folder)
                .exits(0);
        String manual = Files.readString(Path.of("../docs/font-code.md"));
        int start = manual.indexOf("```c") + "```c".length();
        Path example = Files.writeString(
                folder.resolve("example.c"), """
                #include <stddef.h>
                int spi_transfer(void *, const void *, size_t, void *, size_t);
                void set_pixel(unsigned, unsigned, unsigned);
                """ + manual.substring(start, manual.indexOf("```", start)));
        assertThat(OutsideProgram.require("gcc")
                        .output("-std=c99", "-Wall", "-Wextra", "-fsyntax-only", example.toString()))
                .isEmpty();
    }
}
