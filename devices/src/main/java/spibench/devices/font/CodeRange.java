package spibench.devices.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * Unicode characters that have consecutive entries in a code table, or consecutive slots in a font.
 *
 * @param first the first code point
 * @param last the last code point, inclusive
 * @param firstEntry the number of the first one's entry, counted in entries from the start of the table
 */
public record CodeRange(int first, int last, int firstEntry) {
    private static final Pattern FORM = Pattern.compile(
            "(?:U\\+|0x)?(\\p{XDigit}{1,6})(?: *- *(?:U\\+|0x)?(\\p{XDigit}{1,6}))?(?: *@ *(\\d{1,7}))?",
            Pattern.CASE_INSENSITIVE);

    public CodeRange {
        if (first < 0 || last < first || last > Character.MAX_CODE_POINT || firstEntry < 0) {
            throw new InputException(Message.of("A range of characters must rise, and end by 10FFFF.")
                    .then("Write it like 4E00-9FA5."));
        }
    }

    /**
     * Reads ranges such as {@code 4E00-9FA5}. Each follows the one before, unless it ends like {@code @24656}.
     *
     * @throws InputException if a text is not such a range
     */
    public static List<CodeRange> parse(List<String> texts) {
        List<CodeRange> ranges = new ArrayList<>();
        int next = 0;
        for (String text : texts) {
            Matcher form = FORM.matcher(text.strip());
            if (!form.matches()) {
                throw new InputException(Message.of("'{text}' is not a range of characters.", text)
                        .then("Write it like 4E00-9FA5."));
            }
            CodeRange range = new CodeRange(
                    Integer.parseInt(form.group(1), 16),
                    Integer.parseInt(Objects.requireNonNullElse(form.group(2), form.group(1)), 16),
                    form.group(3) == null ? next : Integer.parseInt(form.group(3)));
            ranges.add(range);
            next = range.endEntry();
        }
        return List.copyOf(ranges);
    }

    /** The inverse of {@link #parse}. */
    static List<String> format(List<CodeRange> ranges) {
        List<String> texts = new ArrayList<>();
        int next = 0;
        for (CodeRange range : ranges) {
            texts.add("%04X-%04X".formatted(range.first, range.last)
                    + (range.firstEntry == next ? "" : "@" + range.firstEntry));
            next = range.endEntry();
        }
        return texts;
    }

    /** The entry of a character in the first of these ranges that holds it, or -1. */
    static int entryOf(List<CodeRange> ranges, int codePoint) {
        for (CodeRange range : ranges) {
            if (codePoint >= range.first && codePoint <= range.last) {
                return range.firstEntry + codePoint - range.first;
            }
        }
        return -1;
    }

    /** The inverse of {@link #entryOf}. */
    static int characterAt(List<CodeRange> ranges, int entry) {
        for (CodeRange range : ranges) {
            if (entry >= range.firstEntry && entry < range.endEntry()) {
                return range.first + entry - range.firstEntry;
            }
        }
        return -1;
    }

    /** The number of entries up to the end of the last of these ranges. */
    static int entries(List<CodeRange> ranges) {
        return ranges.stream().mapToInt(CodeRange::endEntry).max().orElse(0);
    }

    /** The number of the first entry after the range. */
    public int endEntry() {
        return firstEntry + last - first + 1;
    }
}
