package spibench.devices.font.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import spibench.core.Characters;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;

/** Draws one table of a user's font, and notes the glyphs that did not fit as they were. */
final class TableDrawer {
    private final Lettering lettering;
    private final Shape.Extent line;

    private final OptionalInt width;
    private final boolean crop;
    private final List<Integer> moved = new ArrayList<>();
    private final List<Integer> cropped = new ArrayList<>();

    /** The glyphs that need the higher line, each with the rows by which it sticks out. */
    private final Map<Integer, Integer> raising = new LinkedHashMap<>();

    /** The {@code line} may be higher than the lettering's own. Without a width, each glyph keeps its own. */
    TableDrawer(Lettering lettering, Shape.Extent line, OptionalInt width, boolean crop) {

        this.lettering = lettering;
        this.line = line;
        this.width = width;
        this.crop = crop;
    }

    /**
     * The glyphs by slot.
     *
     * @throws InputException naming the glyphs that would lose dots, unless they may be cropped
     */
    Map<Integer, Glyph> draw(GlyphIndex index) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        boolean square = index.isChinese() && index.order() != SlotOrder.UNICODE;
        for (int slot = 0; slot < index.slots(); slot++) {
            OptionalInt character = index.characterAt(slot);
            if (character.isPresent() && lettering.has(character.getAsInt())) {
                glyphs.put(slot, glyph(character.getAsInt(), square));
            }
        }
        if (!crop && !cropped.isEmpty()) {
            throw new InputException(tooLarge().then("Choose a larger size, leave them out, or allow cropping."));
        }
        return glyphs;
    }

    List<Message> adjustments() {
        List<Message> adjustments = new ArrayList<>();
        if (!raising.isEmpty()) {
            List<Integer> worstFirst = raising.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .map(Map.Entry::getKey)
                    .toList();
            adjustments.add(Message.of(
                    "{height} dots high in place of {own}, to hold {characters}",
                    line.height(),
                    lettering.line().height(),
                    named(worstFirst)));
        }
        if (!moved.isEmpty()) {
            adjustments.add(Message.of("moved {characters} into the cell", named(moved)));
        }
        if (!cropped.isEmpty()) {
            adjustments.add(Message.of("cropped {characters}", named(cropped)));
        }
        return adjustments;
    }

    private Glyph glyph(int character, boolean square) {
        // Firmware expects every record of a Chinese table to be one full cell.
        OptionalInt fixed = width.isEmpty() && square && lettering.typefaceOf(character) instanceof OutlineTypeface
                ? OptionalInt.of(lettering.line().height())
                : width;
        Shape shape = lettering.shape(character, fixed.orElse(GlyphFormat.LARGEST_CELL));
        Glyph glyph = shape.ink()
                .map(ink -> atHeight(character, shape, ink))
                .orElseGet(() -> shape.inCell(line.above(), line.height()));
        return fixed.isPresent() ? atWidth(character, glyph, fixed.getAsInt()) : glyph;
    }

    private Glyph atHeight(int character, Shape shape, Shape.Extent ink) {
        Glyph inPlace = shape.inCell(line.above(), line.height());
        if (ink.fits(line.above(), line.height())) {
            Shape.Extent own = lettering.line();
            if (!ink.fits(own.above(), own.height())) {
                raising.put(character, Math.max(0, ink.above() - own.above()) + Math.max(0, ink.below() - own.below()));
            }
            return inPlace;
        }
        // Cropping keeps a letter on the baseline, but must not leave an underscore blank. A hanzi has no baseline to
        // keep.
        if (crop && !inPlace.isBlank() && !Typeface.isCjk(character)) {
            cropped.add(character);
            return inPlace;
        }
        (ink.height() > line.height() ? cropped : moved).add(character);
        return shape.movedIntoCell(line.above(), line.height());
    }

    private Glyph atWidth(int character, Glyph glyph, int dots) {
        Range ink = glyph.inkColumns();
        if (ink.length() > dots) {
            if (!cropped.contains(character)) {
                cropped.add(character);
            }
            return glyph.columns(ink.start() + (ink.length() - dots) / 2, dots);
        }
        int centred = (glyph.width() - dots) / 2;
        return glyph.columns(Math.max(ink.end() - dots, Math.min(centred, ink.start())), dots);
    }

    private Message tooLarge() {
        String font = lettering.typefaceOf(cropped.get(0)).name();
        return width.isPresent()
                ? Message.of(
                        "{font} has glyphs that do not fit in {width}x{height} dots: {characters}.",
                        font,
                        width.getAsInt(),
                        line.height(),
                        Characters.describe(cropped))
                : Message.of(
                        "{font} has glyphs that are more than {height} dots high: {characters}.",
                        font,
                        line.height(),
                        Characters.describe(cropped));
    }

    private static Message named(List<Integer> characters) {
        return Characters.describe(characters, BuiltImage.MOST_NAMED);
    }
}
