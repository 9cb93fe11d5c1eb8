package spibench.devices.font.build;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.core.Characters;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.build.Typeface.Cell;
import spibench.devices.font.build.Typeface.Strike;
import spibench.devices.image.Image;

/** Builds a compact font, such as for a font ROM's user area. Its cells are sized to the glyphs, so no dot is lost. */
public final class UserFontBuilder {
    private static final int USUAL_HEIGHT = 16;

    private final Typeface typeface;
    private final String name;
    private final List<GlyphIndex> indexes = new ArrayList<>();
    private final Set<Integer> listed = new TreeSet<>();
    private OptionalInt height = OptionalInt.empty();
    private GlyphLayout layout = GlyphLayout.ROWS;

    /** The list of characters will be the font {@code name}, and each whole set a font such as {@code name-ascii}. */
    public UserFontBuilder(Typeface typeface, String name) {
        this.typeface = typeface;
        this.name = name;
    }

    /** Adds the characters of a text, except controls. They are stored by rising code, and the typeface must have them. */
    public UserFontBuilder characters(String text) {
        text.codePoints()
                .filter(character -> !Character.isISOControl(character))
                .forEach(listed::add);
        return this;
    }

    /** Adds a table in a standard order. Slots whose character the typeface lacks stay blank. */
    public UserFontBuilder wholeSet(SlotOrder order) {
        GlyphIndex index = GlyphIndex.of(order);
        if (!indexes.contains(index)) {
            indexes.add(index);
        }
        return this;
    }

    /** The height in dots. The default is a bitmap typeface's own, or 16. */
    public UserFontBuilder height(int dots) {
        if (dots < 1 || dots > GlyphFormat.LARGEST_CELL) {
            throw new InputException(Message.of("A height of {height} dots is impossible.", dots)
                    .then("Give 1 to {most}.", GlyphFormat.LARGEST_CELL));
        }
        height = OptionalInt.of(dots);
        return this;
    }

    public UserFontBuilder layout(GlyphLayout glyphLayout) {
        layout = glyphLayout;
        return this;
    }

    /**
     * Builds the tables one after the other from the start of {@code room}.
     *
     * @throws SpibenchException if the typeface lacks a listed character, or the font does not fit
     */
    public BuiltImage build(Range room) {
        List<GlyphIndex> all = allIndexes();
        List<Integer> present =
                all.stream().flatMap(Slots::characters).filter(typeface::has).toList();
        int dots = height.orElseGet(() -> typeface.ownHeight(present).orElse(USUAL_HEIGHT));
        List<BuiltImage.Filled> tables = new ArrayList<>();
        List<Image> images = new ArrayList<>();
        int address = room.start();
        for (GlyphIndex index : all) {
            Map<Integer, Glyph> glyphs = draw(index, dots, present);
            FontTable font = new FontTable(
                    index.order() == SlotOrder.LIST ? name : name + "-" + Names.of(index.order()),
                    address,
                    format(glyphs.values(), dots),
                    index);
            images.add(Slots.encode(font, glyphs));
            tables.add(new BuiltImage.Filled(
                    font, Slots.characters(index).filter(c -> !typeface.has(c)).toList(), List.of(), glyphs.size()));
            address = font.range().end();
        }
        Range used = Range.between(room.start(), address);
        if (!room.contains(used)) {
            throw new InputException(Message.of(
                            "The font takes {count} bytes, which is {excess} more than the {size} at {range}.",
                            used.length(),
                            used.length() - room.length(),
                            Numbers.sizeMessage(room.length()),
                            room)
                    .then("Use fewer characters or a smaller size."));
        }
        List<FontTable> fonts = tables.stream().map(BuiltImage.Filled::font).toList();
        return new BuiltImage(Image.union(images), new FontMap(name, used, fonts, List.of()), tables);
    }

    private List<GlyphIndex> allIndexes() {
        List<Integer> lacking =
                listed.stream().filter(character -> !typeface.has(character)).toList();
        if (!lacking.isEmpty()) {
            throw new SpibenchException(
                    FailureCode.MISSING_CHARACTER,
                    Message.of("{font} lacks {characters}.", typeface.name(), Characters.describe(lacking))
                            .then("Use another font, or shorten the list."));
        }
        String rest = listed.stream()
                .filter(character -> indexes.stream()
                        .allMatch(index -> index.slotOf(character).isEmpty()))
                .map(Character::toString)
                .collect(Collectors.joining());
        if (rest.isEmpty() && indexes.isEmpty()) {
            throw new InputException(
                    Message.of("There are no characters to build.").then("Give a list of them, or a character set."));
        }
        return rest.isEmpty()
                ? indexes
                : Stream.concat(indexes.stream(), Stream.of(GlyphIndex.list(rest)))
                        .toList();
    }

    /** The glyphs by slot. A bitmap typeface is measured over all tables, so that they share its baseline. */
    private Map<Integer, Glyph> draw(GlyphIndex index, int dots, List<Integer> allTables) {
        List<Integer> characters = Slots.characters(index).filter(typeface::has).toList();
        if (characters.isEmpty()) {
            throw new InputException(
                    Message.of("{font} has no character of {set}.", typeface.name(), Names.of(index.order()))
                            .then("Use another font."));
        }
        boolean bitmap = typeface instanceof BitmapTypeface;
        Cell cell = new Cell(index.isChinese() ? dots : GlyphFormat.LARGEST_CELL, dots, layout.bitsPerDot() > 1);
        Strike strike = typeface.strike(cell, bitmap ? allTables : characters);
        if (strike.height() != dots) {
            throw new InputException((strike.height() > dots
                            ? Message.of(
                                    "{font} is {height} dots high, {excess} more than the {wanted} asked for.",
                                    typeface.name(),
                                    strike.height(),
                                    strike.height() - dots,
                                    dots)
                            : Message.of(
                                    "{font} is {height} dots high, but {wanted} were asked for.",
                                    typeface.name(),
                                    strike.height(),
                                    dots))
                    .then("Keep its own size, or use a TrueType font."));
        }
        Map<Integer, Glyph> glyphs = new HashMap<>();
        for (int character : characters) {
            Glyph glyph = strike.glyphs().apply(character);
            // Firmware expects every record of a Chinese table to be one full cell.
            boolean pad = index.isChinese() && !bitmap;
            glyphs.put(
                    index.slotOf(character).orElseThrow(),
                    pad ? glyph.columns((glyph.width() - dots) / 2, dots) : glyph);
        }
        return glyphs;
    }

    private GlyphFormat format(Collection<Glyph> glyphs, int dots) {
        int widest = Math.max(1, glyphs.stream().mapToInt(Glyph::width).max().orElseThrow());
        return new GlyphFormat(widest, dots, layout, glyphs.stream().anyMatch(glyph -> glyph.width() != widest));
    }
}
