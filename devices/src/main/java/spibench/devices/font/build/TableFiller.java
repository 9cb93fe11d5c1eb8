package spibench.devices.font.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import spibench.core.Characters;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.internal.Bitmaps;
import spibench.devices.image.Image;

/** Draws the glyphs of one table whose cell is given, and notes what had to be changed to fit it. */
final class TableFiller {
    private final FontTable font;
    private final GlyphFormat format;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private final Map<Integer, Integer> unfilled = new LinkedHashMap<>();
    private final List<Message> changes = new ArrayList<>();
    private final List<Integer> cropped = new ArrayList<>();
    private int narrowed;
    private int mostNarrowed;

    /** A typeface, and the cell that it draws in before any scaling. */
    private record Candidate(Typeface typeface, Cell cell) {}

    /** Each character comes from the first typeface that draws it at the cell's height, else from the nearest. */
    TableFiller(FontTable font, List<Typeface> typefaces) {
        this.font = font;
        this.format = font.format();
        if (font.index().isPictures()) {
            List<Glyph> pictures = StandardPictures.of(font);
            IntStream.range(0, Math.min(pictures.size(), font.index().slots()))
                    .forEach(slot -> glyphs.put(slot, pictures.get(slot)));
            return;
        }
        for (int slot = 0; slot < font.index().slots(); slot++) {
            OptionalInt character = font.index().characterAt(slot);
            if (character.isPresent()) {
                unfilled.put(slot, character.getAsInt());
            }
        }
        candidates(typefaces).forEach(this::fillFrom);
        if (!cropped.isEmpty()) {
            changes.add(Message.of("cropped {characters}", Characters.describe(cropped, BuiltImage.MOST_NAMED)));
        }
        if (narrowed > 0) {
            changes.add(Message.of(
                    "{glyphs} narrowed by up to {dots}",
                    Message.count(narrowed, "{count} glyph", "{count} glyphs"),
                    Message.count(mostNarrowed, "{count} dot", "{count} dots")));
        }
    }

    Image image() {
        return Slots.encode(font, glyphs);
    }

    BuiltImage.Filled summary() {
        return new BuiltImage.Filled(font, List.copyOf(unfilled.values()), changes, glyphs.size());
    }

    private List<Candidate> candidates(List<Typeface> typefaces) {
        Cell cell = Cell.sharedBy(
                typefaces, format.width(), format.height(), format.layout().bitsPerDot() > 1);
        List<Candidate> candidates = new ArrayList<>();
        for (Typeface typeface : typefaces) {
            List<Integer> characters =
                    unfilled.values().stream().filter(typeface::has).toList();
            if (!characters.isEmpty()) {
                int height = typeface.heightFor(cell, characters);
                candidates.add(new Candidate(
                        typeface,
                        height == cell.height()
                                ? cell
                                : Cell.sharedBy(List.of(typeface), cell.width(), height, cell.gray())));
            }
        }
        candidates.sort(
                Comparator.comparingInt(candidate -> Math.abs(candidate.cell().height() - format.height())));
        return candidates;
    }

    private void fillFrom(Candidate candidate) {
        int before = glyphs.size();
        Cell cell = candidate.cell();
        IntFunction<Shape> shapes = candidate.typeface().shapes(cell);
        unfilled.forEach((slot, character) -> {
            if (candidate.typeface().has(character)) {
                Shape shape = shapes.apply(character);
                if (shape.ink().filter(ink -> ink.height() > cell.height()).isPresent()) {
                    cropped.add(character);
                }
                glyphs.put(slot, fit(shape.movedIntoCell(cell.baseline(), cell.height())));
            }
        });
        unfilled.keySet().removeIf(glyphs::containsKey);
        if (glyphs.size() > before && cell.height() != format.height()) {
            changes.add(Message.of("scaled from {from} to {to} dots", cell.height(), format.height()));
        }
    }

    private Glyph fit(Glyph drawn) {
        int width = (drawn.width() * format.height() + drawn.height() / 2) / drawn.height();
        Glyph glyph = Bitmaps.resized(drawn, Math.max(1, width), format.height());
        if (glyph.width() <= format.width()) {
            return format.proportional() ? glyph : glyph.columns((glyph.width() - format.width()) / 2, format.width());
        }
        Range ink = glyph.inkColumns();
        if (ink.length() <= format.width()) {
            return glyph.columns(Math.max(0, ink.end() - format.width()), format.width());
        }
        narrowed++;
        mostNarrowed = Math.max(mostNarrowed, ink.length() - format.width());
        return Bitmaps.resized(glyph.columns(ink.start(), ink.length()), format.width(), format.height());
    }
}
