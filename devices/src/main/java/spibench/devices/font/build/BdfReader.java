package spibench.devices.font.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.font.Glyph;

/** Reads Adobe's Glyph Bitmap Distribution Format, versions 2.1 and 2.2. */
final class BdfReader {
    private static final Pattern START = Pattern.compile("\\s*+(?:COMMENT.*\\s++)*+STARTFONT");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final int LARGEST_METRIC = 1024;

    private final String name;
    private final Iterator<String> lines;
    private int lineNumber;

    /** One line: its keyword is the key under which it is kept. */
    private record Entry(int line, List<String> values) {}

    private BdfReader(String text, String name) {
        this.name = name;
        this.lines = text.replace("\r\r\n", "\n").lines().iterator();
    }

    static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    static BitmapTypeface read(String text, String name) {
        return new BdfReader(text, name).font();
    }

    private BitmapTypeface font() {
        Map<String, Entry> header = entriesUntil(Set.of("CHARS"));
        Entry size = header.get("SIZE");
        if (size != null && size.values().size() > 3 && !size.values().get(3).equals("1")) {
            throw InputException.at(
                    name, size.line(), Message.of("this font has gray dots.").then("Save it with one bit a dot."));
        }
        BdfEncoding encoding = BdfEncoding.of(text(header, "CHARSET_REGISTRY"), text(header, "CHARSET_ENCODING"), name);
        Map<Integer, Shape> shapes = new HashMap<>();
        while (true) {
            Map<String, Entry> glyph = entriesUntil(Set.of("BITMAP", "ENDCHAR", "ENDFONT"));
            if (glyph.containsKey("ENDFONT")) {
                break;
            }
            Shape shape = shape(glyph, header);
            encoding.character(number(glyph, "ENCODING", 0))
                    .ifPresent(character -> shapes.putIfAbsent(character, shape));
        }
        int below = header.containsKey("FONT_DESCENT")
                ? metric(header, "FONT_DESCENT", 0)
                : -metric(header, "FONTBOUNDINGBOX", 3);
        int above = header.containsKey("FONT_ASCENT")
                ? metric(header, "FONT_ASCENT", 0)
                : metric(header, "FONTBOUNDINGBOX", 1) - below;
        String pixelSize = text(header, "PIXEL_SIZE");
        return new BitmapTypeface(
                name,
                new Shape.Extent(above, below),
                pixelSize.matches("[0-9]{1,4}") ? Integer.parseInt(pixelSize) : above + below,
                shapes);
    }

    private Shape shape(Map<String, Entry> glyph, Map<String, Entry> header) {
        int width = metric(glyph, "BBX", 0);
        int height = metric(glyph, "BBX", 1);
        if (width < 0 || height < 0 || !glyph.containsKey("BITMAP")) {
            throw InputException.at(
                    name, lineNumber, Message.of("a glyph needs a BBX of no negative size, and a BITMAP."));
        }
        List<String> rows = new ArrayList<>();
        for (String row = nextLine(); !row.equals("ENDCHAR"); row = nextLine()) {
            if (4 * row.length() < width || !row.chars().allMatch(HexFormat::isHexDigit)) {
                throw InputException.at(
                        name,
                        lineNumber,
                        Message.of("expected a row of {width} dots in hex digits, or ENDCHAR.", width));
            }
            rows.add(row);
        }
        if (width > 0 && rows.size() != height) {
            throw InputException.at(
                    name,
                    lineNumber,
                    Message.of(
                                    "the glyph has {rows}, but its BBX says {height}.",
                                    Message.count(rows.size(), "{count} row", "{count} rows"),
                                    height)
                            .then("Correct one of them."));
        }
        Glyph dots = Glyph.of(
                width,
                height,
                (x, y) -> ((HexFormat.fromHexDigit(rows.get(y).charAt(x / 4)) >> (3 - x % 4)) & 1) * Glyph.INK);
        Map<String, Entry> widths = glyph.containsKey("DWIDTH") ? glyph : header;
        int advance = widths.containsKey("DWIDTH") ? metric(widths, "DWIDTH", 0) : width;
        return new Shape(dots, metric(glyph, "BBX", 2), height + metric(glyph, "BBX", 3), advance);
    }

    /** The lines up to and including the first that has one of these keywords. */
    private Map<String, Entry> entriesUntil(Set<String> last) {
        Map<String, Entry> entries = new HashMap<>();
        while (true) {
            List<String> words = List.of(BLANKS.split(nextLine()));
            entries.put(words.get(0), new Entry(lineNumber, words.subList(1, words.size())));
            if (last.contains(words.get(0))) {
                return entries;
            }
        }
    }

    private String nextLine() {
        while (lines.hasNext()) {
            lineNumber++;
            String line = lines.next().trim();
            if (!line.isEmpty() && !line.startsWith("COMMENT")) {
                return line;
            }
        }
        throw InputException.at(
                name, lineNumber, Message.of("the font ends before ENDFONT.").then("Get a complete copy of it."));
    }

    private static String text(Map<String, Entry> entries, String keyword) {
        Entry entry = entries.get(keyword);
        return entry == null ? "" : String.join(" ", entry.values()).replace("\"", "");
    }

    private int metric(Map<String, Entry> entries, String keyword, int position) {
        int value = number(entries, keyword, position);
        if (value < -LARGEST_METRIC || value > LARGEST_METRIC) {
            throw InputException.at(
                    name,
                    lineOf(entries, keyword),
                    Message.of("{keyword} gives {count} dots, which is too many.", keyword, value)
                            .then("Correct it."));
        }
        return value;
    }

    private int number(Map<String, Entry> entries, String keyword, int position) {
        Entry entry = entries.get(keyword);
        try {
            return Integer.parseInt(
                    entry == null || entry.values().size() <= position
                            ? ""
                            : entry.values().get(position));
        } catch (NumberFormatException wrong) {
            throw InputException.at(
                            name,
                            lineOf(entries, keyword),
                            Message.of("{keyword} is missing, or lacks a whole number.", keyword)
                                    .then("Correct it."))
                    .causedBy(wrong);
        }
    }

    private int lineOf(Map<String, Entry> entries, String keyword) {
        Entry entry = entries.get(keyword);
        return entry == null ? lineNumber : entry.line();
    }
}
