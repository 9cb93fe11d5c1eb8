package spibench.devices.font.code;

import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.core.Names;
import spibench.devices.font.CodeTable;
import spibench.devices.font.FontChoice;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.Lookup;
import spibench.devices.font.SlotOrder;

/** The part of a driver that depends on the map: its tables, and which parts of the template they need. */
final class DriverData {
    private final FontMap map;
    private final StringBuilder c = new StringBuilder();
    private final Set<String> features = new HashSet<>();
    private final Map<SortedMap<Integer, Integer>, String> shared = new HashMap<>();
    private final Map<Integer, Integer> characters = new HashMap<>();
    private int tableBytes;

    /** For a map that holds only the fonts that were asked for. */
    DriverData(FontMap map) {
        this.map = map;
        List<String> descriptors = map.fonts().stream().map(this::descriptor).toList();
        List<GlyphIndex> byGbCode = map.fonts().stream()
                .map(FontTable::index)
                .filter(GlyphIndex::isByGbCode)
                .distinct()
                .toList();
        if (!byGbCode.isEmpty()) {
            gbTables(Lookups.gbNumbers(byGbCode));
        }
        table("special", "Code point to enum special.", Lookups.special(characters));
        c.append("static const struct descriptor descriptors[] = {\n")
                .append(String.join("", descriptors))
                .append("};\n\n");
        choices();
    }

    /** The fonts behind each value of {@code font_id}: every font with its ASCII font, then the default. */
    static List<FontChoice> choices(FontMap map) {
        return Stream.concat(
                        map.fonts().stream().map(font -> FontChoice.of(map, font)), Stream.of(FontChoice.usual(map)))
                .toList();
    }

    String text() {
        return c.toString();
    }

    boolean needs(String feature) {
        return features.contains(feature);
    }

    int tableBytes() {
        return tableBytes;
    }

    private String descriptor(FontTable font) {
        GlyphIndex index = font.index();
        GlyphFormat format = font.format();
        SortedMap<Integer, Integer> byCharacter = Lookups.byCharacter(index);
        byCharacter.keySet().forEach(character -> characters.put(character, character));
        features.add(Names.of(format.layout()));
        String blanks =
                index.isPictures() ? "ALL_BLANKS" : index.order() == SlotOrder.LIST ? "ALL_BUT_DIGITS" : "NO_BLANKS";
        return "    {0x%06X, %s, %s, %s, %s, %s, %s, %s, LAYOUT_%s, %s, %s}, /* %s */\n"
                .formatted(
                        font.address(),
                        index.slots(),
                        sharedTable(byCharacter, "Code point to slot: " + index + "."),
                        sharedTable(Lookups.byGbNumber(index), "GB number to slot: " + index + "."),
                        format.recordSize(),
                        format.width(),
                        format.height(),
                        font.spacing(),
                        format.layout().name(),
                        format.proportional() ? 2 : 0,
                        blanks,
                        CDriver.inComment(font.name()));
    }

    private void gbTables(SortedMap<Integer, Integer> numbers) {
        features.add("gb");
        numbers.keySet().forEach(character -> characters.put(character, character));
        table("special_gb", "GB number to enum special.", Lookups.special(numbers));
        map.codeTable(Lookup.UNICODE).ifPresent(table -> {
            numbers.keySet().removeIf(character -> Lookups.isSurelyIn(table, character));
            tableInChip(table);
        });
        table("gb_numbers", "Code point to GB number, for what no table in the chip gives.", numbers);
    }

    private void tableInChip(CodeTable table) {
        features.add(table.kind().hasPairs() ? "pairs-in-chip" : "ranges-in-chip");
        features.add(table.kind().givesSlots() ? "slots-in-chip" : "codes-in-chip");
        c.append("#define CODE_TABLE UINT32_C(0x%06X)\n".formatted(table.address()));
        if (table.kind().hasPairs()) {
            c.append("#define PAIRS UINT32_C(").append(table.pairs()).append(")\n\n");
        } else {
            c.append("#define HIGH_BYTE ")
                    .append(table.kind().byteOrder().equals(ByteOrder.BIG_ENDIAN) ? 0 : 1)
                    .append("\n\n");
            table("entries", "Code point to its entry in the chip's Unicode table.", Lookups.entries(table));
        }
    }

    private void choices() {
        List<FontChoice> choices = choices(map);
        int most =
                choices.stream().mapToInt(choice -> choice.fonts().size()).max().orElseThrow();
        c.append("/* For each font_id, the fonts to try: for ASCII, and for other characters. */\n");
        c.append("static const uint8_t choices[][2][").append(most + 1).append("] = {\n");
        choices.forEach(
                choice -> c.append("    {" + numbers(choice.fontsFor('A')) + ", " + numbers(choice.fonts()) + "},\n"));
        c.append("};");
    }

    private String numbers(List<FontTable> fonts) {
        return fonts.stream()
                .map(font -> map.fonts().indexOf(font) + ", ")
                .collect(Collectors.joining("", "{", "LAST}"));
    }

    /** A pointer to the table, which fonts in the same order share. */
    private String sharedTable(SortedMap<Integer, Integer> entries, String comment) {
        if (entries.isEmpty()) {
            return "NULL";
        }
        if (!shared.containsKey(entries)) {
            String name = "slots_" + (shared.size() + 1);
            shared.put(entries, name);
            table(name, comment, entries);
        }
        return "&" + shared.get(entries);
    }

    private void table(String name, String comment, SortedMap<Integer, Integer> entries) {
        CTable table = new CTable(entries);
        tableBytes += table.bytes();
        c.append("/* ")
                .append(comment)
                .append(" */\n")
                .append(table.define(name))
                .append('\n');
    }
}
