package spibench.devices.font.build;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import spibench.core.Characters;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.font.CodeTable;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.devices.image.Image;

/** Builds a compact font, such as for a font ROM's user area. No dot of a bitmap is lost unless cropping is allowed. */
public final class UserFontBuilder {
    private static final int USUAL_HEIGHT = 16;

    private final List<Typeface> typefaces = new ArrayList<>();
    private final String name;
    private final Map<String, GlyphIndex> sets = new LinkedHashMap<>();
    private final Set<Integer> listed = new TreeSet<>();
    private final List<CodeTable> codeTables = new ArrayList<>();
    private OptionalInt height = OptionalInt.empty();
    private OptionalInt width = OptionalInt.empty();
    private GlyphLayout layout = GlyphLayout.ROWS;
    private boolean crop;

    /** The list of characters will be the font {@code name}, and each whole set a font such as {@code name-ascii}. */
    public UserFontBuilder(Typeface typeface, String name) {
        this.typefaces.add(typeface);
        this.name = name;
    }

    /** Adds a typeface for the characters that the earlier ones lack. It shares their baseline. */
    public UserFontBuilder fallback(Typeface typeface) {
        typefaces.add(typeface);
        return this;
    }

    /** Adds the characters of a text, except controls. They are stored by rising code, and a typeface must have them. */
    public UserFontBuilder characters(String text) {
        text.codePoints()
                .filter(character -> !Character.isISOControl(character))
                .forEach(listed::add);
        return this;
    }

    /** Adds a table in a standard order. Slots whose character no typeface has stay blank. */
    public UserFontBuilder wholeSet(SlotOrder order) {
        return wholeSet(Names.of(order), GlyphIndex.of(order));
    }

    /** As {@link #wholeSet(SlotOrder)} for any index, such as ranges of Unicode. The table's name ends in {@code suffix}. */
    public UserFontBuilder wholeSet(String suffix, GlyphIndex index) {
        sets.put(name + "-" + suffix, index);
        return this;
    }

    /** Adds a code table with its standard contents. It is placed after the fonts, whatever its address says. */
    public UserFontBuilder codeTable(CodeTable table) {
        codeTables.add(table);
        return this;
    }

    /**
     * The height in dots. The default is 16, or a bitmap typeface's own, which grows to hold glyphs that stick out.
     *
     * @throws InputException if no cell can be so high
     */
    public UserFontBuilder height(int dots) {
        if (dots < 1 || dots > GlyphFormat.LARGEST_CELL) {
            throw new InputException(Message.of("A height of {height} dots is impossible.", dots)
                    .then("Give 1 to {most}.", GlyphFormat.LARGEST_CELL));
        }
        height = OptionalInt.of(dots);
        return this;
    }

    /**
     * Makes every glyph this wide. If that is less than three quarters of the height, hanzi get two such widths.
     *
     * @throws InputException if no cell can be so wide
     */
    public UserFontBuilder width(int dots) {
        if (dots < 1 || dots > GlyphFormat.LARGEST_CELL) {
            throw new InputException(Message.of("A width of {width} dots is impossible.", dots)
                    .then("Give 1 to {most}.", GlyphFormat.LARGEST_CELL));
        }
        width = OptionalInt.of(dots);
        return this;
    }

    /** Whether dots of a bitmap that fall outside the cell are cut off. The default height then never grows. */
    public UserFontBuilder crop(boolean allowed) {
        crop = allowed;
        return this;
    }

    public UserFontBuilder layout(GlyphLayout glyphLayout) {
        layout = glyphLayout;
        return this;
    }

    /**
     * Builds the tables one after the other from the start of {@code room}.
     *
     * @throws SpibenchException if no typeface has a listed character, a glyph does not fit its cell, or the font does
     *     not fit the room
     */
    public BuiltImage build(Range room) {
        Lettering lettering = new Lettering(typefaces, checkedHeight(), layout.bitsPerDot() > 1);
        Map<String, GlyphIndex> indexes = indexes(lettering);
        Shape.Extent line = height.isPresent() || crop ? lettering.line() : lineHoldingAll(lettering, indexes.values());

        List<BuiltImage.Filled> tables = new ArrayList<>();
        List<Image> images = new ArrayList<>();
        int address = room.start();
        for (Map.Entry<String, GlyphIndex> table : indexes.entrySet()) {
            GlyphIndex index = table.getValue();
            TableDrawer drawer = new TableDrawer(lettering, line, widthOf(index, lettering), crop);
            Map<Integer, Glyph> glyphs = drawer.draw(index);
            if (glyphs.isEmpty()) {
                throw new InputException(
                        Message.of("{font} has no character of {set}.", typefaceNames(), table.getKey())
                                .then("Use another font."));
            }
            FontTable font = new FontTable(table.getKey(), address, format(glyphs.values(), line.height()), index);
            address = font.range().end();
            // Past the room only the size counts, for the error below.
            images.add(address <= room.end() ? Slots.encode(font, glyphs) : Image.EMPTY);
            tables.add(new BuiltImage.Filled(
                    font,
                    Slots.characters(index)
                            .filter(character -> !lettering.has(character))
                            .toList(),
                    drawer.adjustments(),
                    glyphs.size()));
        }
        List<CodeTable> placed = new ArrayList<>();
        for (CodeTable table : codeTables) {
            placed.add(new CodeTable(table.kind(), address, table.ranges(), table.pairs()));
            images.add(Image.of(address, table.standardContents()));
            address += table.range().length();
        }
        Range used = within(room, address);
        List<FontTable> fonts = tables.stream().map(BuiltImage.Filled::font).toList();
        return new BuiltImage(Image.union(images), new FontMap(name, used, fonts, placed), tables);
    }

    private static Range within(Range room, int end) {
        Range used = Range.between(room.start(), end);
        if (!room.contains(used)) {
            throw new InputException(Message.of(
                            "The font takes {count} bytes, which is {excess} more than the {size} at {range}.",
                            used.length(),
                            used.length() - room.length(),
                            Numbers.sizeMessage(room.length()),
                            room)
                    .then("Use fewer characters or a smaller size."));
        }
        return used;
    }

    private int checkedHeight() {
        Typeface first = typefaces.get(0);
        int own = first.ownHeight().orElse(USUAL_HEIGHT);
        int dots = height.orElse(own);
        if (first instanceof BitmapTypeface bitmap && dots > own && bitmap.isFarHigher(dots)) {
            throw new InputException(
                    Message.of("{font} is {height} dots high, but {wanted} were asked for.", first.name(), own, dots)
                            .then("Keep its own size, or use a TrueType font."));
        }
        return dots;
    }

    /** The whole sets, then the listed characters that none of them holds. */
    private Map<String, GlyphIndex> indexes(Lettering lettering) {
        List<Integer> lacking =
                listed.stream().filter(character -> !lettering.has(character)).toList();
        if (!lacking.isEmpty()) {
            throw new SpibenchException(
                    FailureCode.MISSING_CHARACTER,
                    Message.of("{font} lacks {characters}.", typefaceNames(), Characters.describe(lacking))
                            .then("Add a font that has them, or shorten the list."));
        }
        Map<Boolean, String> rest = listed.stream()
                .filter(character -> sets.values().stream()
                        .allMatch(index -> index.slotOf(character).isEmpty()))
                .collect(Collectors.groupingBy(
                        character -> isFullWidth(character, lettering),
                        TreeMap::new,
                        Collectors.mapping(Character::toString, Collectors.joining())));
        Map<String, GlyphIndex> indexes = new LinkedHashMap<>(sets);
        rest.forEach((wide, characters) ->
                indexes.put(wide && rest.size() > 1 ? name + "-wide" : name, GlyphIndex.list(characters)));
        if (indexes.isEmpty()) {
            throw new InputException(
                    Message.of("There are no characters to build.").then("Give a list of them, or a character set."));
        }
        return indexes;
    }

    private boolean isFullWidth(int character, Lettering lettering) {
        return width.isPresent()
                && 4 * width.getAsInt() < 3 * lettering.line().height()
                && lettering.isFullWidth(character, width.getAsInt());
    }

    /** A table is twice as wide if most of its characters are. */
    private OptionalInt widthOf(GlyphIndex index, Lettering lettering) {
        if (width.isEmpty()) {
            return width;
        }
        List<Integer> present = Slots.characters(index).filter(lettering::has).toList();
        long wide = present.stream()
                .filter(character -> isFullWidth(character, lettering))
                .count();
        return 2 * wide > present.size() ? OptionalInt.of(2 * width.getAsInt()) : width;
    }

    private static Shape.Extent lineHoldingAll(Lettering lettering, Collection<GlyphIndex> indexes) {
        return indexes.stream()
                .flatMap(Slots::characters)
                .filter(character ->
                        lettering.has(character) && lettering.typefaceOf(character) instanceof BitmapTypeface)
                .flatMap(character -> lettering.shape(character, GlyphFormat.LARGEST_CELL).ink().stream())
                .reduce(
                        lettering.line(),
                        (one, other) -> new Shape.Extent(
                                Math.max(one.above(), other.above()), Math.max(one.below(), other.below())));
    }

    private String typefaceNames() {
        return typefaces.stream().map(Typeface::name).collect(Collectors.joining(" + "));
    }

    private GlyphFormat format(Collection<Glyph> glyphs, int dots) {
        int widest = Math.max(1, glyphs.stream().mapToInt(Glyph::width).max().orElseThrow());
        return new GlyphFormat(widest, dots, layout, glyphs.stream().anyMatch(glyph -> glyph.width() != widest));
    }
}
