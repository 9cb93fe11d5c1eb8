package spibench.devices.font.code;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.files.Resources;
import spibench.devices.font.FontChoice;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontTable;

/**
 * A C99 driver for the fonts of a map. It finds the same glyphs as {@link FontReader}, and needs no heap.
 *
 * @param name the name of its two files, and the start of every name that it exports
 * @param header the text of the {@code .h} file, in ASCII
 * @param source the text of the {@code .c} file, in ASCII
 * @param constants the C constant for each font, by the font's name and in the map's order
 * @param tableBytes about how much of the firmware's flash its lookup tables take
 */
public record CDriver(String name, String header, String source, Map<String, String> constants, int tableBytes) {
    /** The name that the manual uses. */
    public static final String USUAL_NAME = "font";

    private static final int MOST_FONTS = 254;
    private static final int LARGEST_RECORD = 0xFFFF;
    private static final Pattern SECTION =
            Pattern.compile("^//if ([^\\n]*)\\n(.*?)^//end\\n", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z_]+)@|\\b(font|FONT)_");
    private static final Set<String> RESERVED =
            Set.of("DEFAULT", "DRIVER_H", "INK", "LARGEST_RECORD", "OK", "MISSING", "READ_FAILED", "BAD_TEXT", "END");

    /** These would clash with the driver's own names, or hide a header of the C library. */
    private static final Pattern TAKEN_NAMES =
            Pattern.compile("(?i)layout|all|no|special|entries|slots|gb|stddef|stdint");

    /**
     * The driver for some of a map's fonts.
     *
     * @throws InputException if the name is not a C identifier, or there are no fonts, or they are too large
     */
    public static CDriver of(FontMap map, List<FontTable> fonts, String name) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*") || TAKEN_NAMES.matcher(name).matches()) {
            throw new InputException(Message.of("'{name}' cannot name a C driver.", name)
                    .then("Give another name, of ASCII letters, digits and _, that starts with a letter."));
        }
        FontMap chosen = new FontMap(
                map.name(),
                map.area(),
                map.fonts().stream().filter(fonts::contains).toList(),
                map.codeTables());
        int largestRecord = chosen.fonts().stream()
                .mapToInt(font -> font.format().recordSize())
                .max()
                .orElse(0);
        if (chosen.fonts().size() > MOST_FONTS || largestRecord > LARGEST_RECORD) {
            throw new InputException(
                    Message.of("The C driver takes up to 254 fonts, with records of up to 65535 bytes.")
                            .then("Choose fewer fonts."));
        }
        DriverData data = new DriverData(chosen);
        String prefix = name.toUpperCase(Locale.ROOT) + "_";
        Map<String, String> constants = constants(chosen, prefix);
        Map<String, String> values = Map.of(
                "MAP",
                inComment(map.name()),
                "NAME",
                name,
                "DATA",
                data.text(),
                "LARGEST_RECORD",
                String.valueOf(Math.max(2, largestRecord)),
                "IDS",
                ids(chosen, constants, prefix),
                "font",
                name + "_",
                "FONT",
                prefix);
        return new CDriver(
                name, fill("driver.h", data, values), fill("driver.c", data, values), constants, data.tableBytes());
    }

    /** Whether these are the bytes of one of a driver's files, going by its first line. */
    public static boolean isDriver(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1)
                .lines()
                .limit(1)
                .anyMatch(line -> line.contains("Written by spibench;"));
    }

    /** The text of each file, by the file's name. */
    public Map<String, String> files() {
        return new TreeMap<>(Map.of(name + ".c", source, name + ".h", header));
    }

    /** A user's text with nothing that could end a comment, or upset a compiler in another code page. */
    static String inComment(String text) {
        return text.replaceAll("[^A-Za-z0-9 .,_+()-]", "_");
    }

    private static Map<String, String> constants(FontMap map, String prefix) {
        Set<String> taken = new HashSet<>(RESERVED);
        Map<String, String> constants = new LinkedHashMap<>();
        for (FontTable font : map.fonts()) {
            String words = font.name()
                    .toUpperCase(Locale.ROOT)
                    .replaceAll("[^A-Z0-9]+", " ")
                    .strip()
                    .replace(' ', '_');
            String stem = words.isEmpty() ? "TABLE" : words;
            String unique = stem;
            for (int n = 2; !taken.add(unique); n++) {
                unique = stem + "_" + n;
            }
            constants.put(font.name(), prefix + unique);
        }
        return Collections.unmodifiableMap(constants);
    }

    private static String ids(FontMap map, Map<String, String> constants, String prefix) {
        List<String> ids = Stream.concat(constants.values().stream().map(id -> id + ","), Stream.of(prefix + "DEFAULT"))
                .toList();
        int width = ids.stream().mapToInt(String::length).max().orElseThrow();
        List<FontChoice> choices = DriverData.choices(map);
        return IntStream.range(0, ids.size())
                .mapToObj(i -> "    " + ids.get(i)
                        + " ".repeat(width - ids.get(i).length()) + " /* "
                        + choices.get(i).fonts().stream().map(CDriver::describe).collect(Collectors.joining(", then "))
                        + " */")
                .collect(Collectors.joining("\n"));
    }

    private static String describe(FontTable font) {
        return inComment(font.name()) + " (" + font.format().width() + "x"
                + font.format().height() + ")";
    }

    /** Keeps each section of the template for which one of the named features is needed, and fills in the values. */
    private static String fill(String resource, DriverData data, Map<String, String> values) {
        String template = SECTION.matcher(
                        Resources.text(CDriver.class, resource).replace("\r", ""))
                .replaceAll(
                        section -> Stream.of(section.group(1).split(" ", -1)).anyMatch(data::needs) ? "$2" : "");
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNull(
                        values.get(Objects.requireNonNullElse(found.group(1), found.group(2))))));
    }
}
