package spibench.devices.font;

import java.util.List;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.Range;

/** Turns a map into the TOML of a map file, leaving out the keys that have their default. */
final class MapWriter {
    /** Phonetic letters and combining marks, whose UTF-8 could be taken for GB2312. */
    private static final int FIRST_PHONETIC = 0x250;

    private static final int LAST_COMBINING = 0x36F;

    private final StringBuilder toml = new StringBuilder();

    private MapWriter() {}

    static String write(FontMap map) {
        MapWriter writer = new MapWriter();
        writer.key("version", MapReader.VERSION);
        writer.key("name", quoted(map.name()));
        if (!map.area().equals(Range.between(0, FontMap.end(map.fonts(), map.codeTables())))) {
            writer.key("start", Numbers.address(map.area().start()));
            writer.key("length", Numbers.address(map.area().length()));
        }
        map.fonts().forEach(writer::font);
        map.codeTables().forEach(writer::codeTable);
        return writer.toml.toString();
    }

    private void font(FontTable font) {
        toml.append("\n[[font]]\n");
        key("name", quoted(font.name()));
        key("address", Numbers.address(font.address()));
        index(font.index());
        format(font.format());
        if (font.spacing() != 0) {
            key("spacing", font.spacing());
        }
        if (!font.note().isEmpty()) {
            key("note", quoted(font.note()));
        }
    }

    private void index(GlyphIndex index) {
        key("index", quoted(Names.of(index.order())));
        GlyphIndex.Details details = index.details();
        if (details.firstCode() != GlyphIndex.SPACE) {
            key("first", details.firstCode());
        }
        if (index.order() == SlotOrder.LIST) {
            key("characters", quoted(details.characters()));
        } else if (index.order() == SlotOrder.UNICODE) {
            ranges(details.ranges());
        } else if (index.slots() != GlyphIndex.usualSlots(index.order())) {
            key("slots", index.slots());
        }
        if (details.codePage() != CodePage.LATIN_1) {
            key("code_page", quoted(Names.of(details.codePage())));
        }
        if (details.traditional()) {
            key("traditional", true);
        }
    }

    private void format(GlyphFormat format) {
        key("width", format.width());
        key("height", format.height());
        key("layout", quoted(Names.of(format.layout())));
        if (format.proportional()) {
            key("proportional", true);
        }
        if (!format.equals(new GlyphFormat(format.width(), format.height(), format.layout(), format.proportional()))) {
            key("bytes", format.recordSize());
        }
    }

    private void codeTable(CodeTable table) {
        toml.append("\n[[code_table]]\n");
        key("kind", quoted(Names.of(table.kind())));
        key("address", Numbers.address(table.address()));
        if (!table.ranges().isEmpty()) {
            ranges(table.ranges());
        }
        if (table.pairs() > 0) {
            key("entries", table.pairs());
        }
    }

    private void ranges(List<CodeRange> ranges) {
        key("ranges", CodeRange.format(ranges).stream().map(MapWriter::quoted).toList());
    }

    private void key(String key, Object value) {
        toml.append(key).append(" = ").append(value).append('\n');
    }

    /** Characters that an editor would hide or break a line at are escaped; the rest stay readable. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').append((char) c);
            } else if (Character.isISOControl(c)
                    || (c >= FIRST_PHONETIC && c <= LAST_COMBINING)
                    || Character.getType(c) == Character.FORMAT
                    || (c != ' ' && Character.isSpaceChar(c))) {
                quoted.append(Character.isBmpCodePoint(c) ? "\\u%04X".formatted(c) : "\\U%08X".formatted(c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
