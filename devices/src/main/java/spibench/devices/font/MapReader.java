package spibench.devices.font;

import java.util.List;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.Range;
import spibench.devices.files.TomlSection;

/** Turns the TOML of a map file into a map. */
final class MapReader {
    static final int VERSION = 1;

    private MapReader() {}

    static FontMap read(TomlSection file, String fileName) {
        file.version(VERSION);
        file.allow("version", "name", "start", "length", "font", "code_table");
        List<FontTable> fonts =
                file.sections("font").stream().map(MapReader::font).toList();
        List<CodeTable> codeTables =
                file.sections("code_table").stream().map(MapReader::codeTable).toList();
        String name = file.has("name") ? file.text("name") : fileName;
        int start = file.integer("start", 0);
        int length = file.integer("length", Math.max(0, FontMap.end(fonts, codeTables) - start));
        Range area = file.at("length", () -> new Range(start, length));
        return file.at("font", () -> new FontMap(name, area, fonts, codeTables));
    }

    private static FontTable font(TomlSection font) {
        font.allow(
                "name",
                "address",
                "index",
                "slots",
                "first",
                "code_page",
                "ranges",
                "traditional",
                "characters",
                "width",
                "height",
                "layout",
                "proportional",
                "bytes",
                "spacing",
                "note");
        String name = font.text("name");
        int address = font.integer("address");
        GlyphFormat format = format(font);
        GlyphIndex index = index(font);
        int spacing = font.integer("spacing", 0);
        String note = font.has("note") ? font.text("note") : "";
        return font.at("name", () -> new FontTable(name, address, format, index, spacing, note));
    }

    private static GlyphFormat format(TomlSection font) {
        int width = font.integer("width");
        int height = font.integer("height");
        GlyphLayout layout = font.has("layout") ? font.choice("layout", GlyphLayout.class) : GlyphLayout.ROWS;
        boolean proportional = font.flag("proportional");
        GlyphFormat unpadded = font.at("width", () -> new GlyphFormat(width, height, layout, proportional));
        int bytes = font.integer("bytes", unpadded.recordSize());
        return font.at("bytes", () -> new GlyphFormat(width, height, layout, proportional, bytes));
    }

    private static GlyphIndex index(TomlSection font) {
        SlotOrder order = font.choice("index", SlotOrder.class);
        refuseUnless(order == SlotOrder.LIST, font, "characters", order);
        refuseUnless(order != SlotOrder.LIST && order != SlotOrder.UNICODE, font, "slots", order);
        refuseUnless(order == SlotOrder.ASCII, font, "first", order);
        refuseUnless(order == SlotOrder.ASCII, font, "code_page", order);
        refuseUnless(order == SlotOrder.UNICODE, font, "ranges", order);
        int slots = font.integer("slots", GlyphIndex.usualSlots(order));
        int first = font.integer("first", GlyphIndex.SPACE);
        CodePage page = font.has("code_page") ? font.choice("code_page", CodePage.class) : CodePage.LATIN_1;
        List<String> ranges = font.texts("ranges");
        GlyphIndex index = switch (order) {
            case LIST -> font.parsed("characters", GlyphIndex::list);
            case UNICODE -> font.at("ranges", () -> GlyphIndex.unicode(CodeRange.parse(ranges)));
            case ASCII -> font.at("slots", () -> GlyphIndex.ascii(first, slots, page));
            default -> font.at("slots", () -> GlyphIndex.of(order, slots));
        };
        return font.flag("traditional") ? font.at("traditional", index::traditional) : index;
    }

    private static void refuseUnless(boolean allowed, TomlSection font, String key, SlotOrder order) {
        if (!allowed && font.has(key)) {
            throw font.error(
                    key,
                    Message.of("the index '{index}' takes no '{key}'.", Names.of(order), key)
                            .then("Remove it."));
        }
    }

    private static CodeTable codeTable(TomlSection table) {
        table.allow("kind", "address", "style", "ranges", "entries");
        if (table.has("style") && table.has("ranges")) {
            throw table.error(
                    "ranges", Message.of("'style' stands for a set of ranges.").then("Give one or the other."));
        }
        CodeTable.Kind kind = table.choice("kind", CodeTable.Kind.class);
        int address = table.integer("address");
        List<String> texts = table.texts("ranges");
        List<CodeRange> ranges = table.has("style")
                ? table.choice("style", UnicodeStyle.class).ranges()
                : table.at("ranges", () -> CodeRange.parse(texts));
        int pairs = table.integer("entries", 0);
        return table.at("kind", () -> new CodeTable(kind, address, ranges, pairs));
    }
}
