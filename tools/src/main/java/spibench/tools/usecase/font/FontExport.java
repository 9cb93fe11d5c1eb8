package spibench.tools.usecase.font;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontTable;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.output.ExportFormat;

/**
 * A font as a file for another program.
 *
 * @param text the file's contents, in ASCII
 * @param glyphs how many glyphs it holds
 */
public record FontExport(String text, long glyphs) {
    /** Exports the glyphs of these characters, or without them the whole main font. */
    public static FontExport of(
            FontReader reader, FontSelection fonts, Optional<String> characters, ExportFormat format, Monitor monitor) {
        FontTable font = fonts.mainFont(reader.map());
        List<StoredGlyph> glyphs = characters
                .map(text -> distinct(fonts.lines(reader, text)))
                .orElseGet(() -> reader.slots(font, 0, font.index().slots()));
        if (format == ExportFormat.BDF && font.format().layout().bitsPerDot() > 1) {
            monitor.warn(
                    Message.of("BDF has no gray, so each dot was rounded to on or off. C arrays keep the levels."));
        }
        return new FontExport(
                format.write(font.name(), glyphs),
                glyphs.stream()
                        .filter(glyph -> format == ExportFormat.C || glyph.isValid())
                        .count());
    }

    /** By rising code, so that firmware can use a binary search on the array of codes. */
    private static List<StoredGlyph> distinct(List<List<StoredGlyph>> lines) {
        Map<Integer, StoredGlyph> glyphs = new TreeMap<>();
        lines.forEach(line -> line.forEach(glyph -> glyphs.put(glyph.codePoint().orElseThrow(), glyph)));
        return List.copyOf(glyphs.values());
    }
}
