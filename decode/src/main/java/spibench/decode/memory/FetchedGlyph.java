package spibench.decode.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import spibench.devices.Range;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.image.Image;

/**
 * A glyph that the firmware read.
 *
 * @param time when its first byte was read, in seconds
 * @param slot where a map places it
 */
public record FetchedGlyph(double time, int address, GlyphFormat format, Glyph picture, Optional<Slot> slot) {
    /** More than this is a dump, and not text. */
    public static final int MOST = 10_000;

    /** No glyph is shorter, so such reads are the rows of one. */
    private static final int SHORTEST_GLYPH = 6;

    /** A place in a font. */
    public record Slot(FontTable font, int number) {}

    /** Empty without a map, and for an icon or an unused slot. */
    public Optional<String> character() {
        return slot.flatMap(place -> place.font().index().characterAt(place.number()).stream()
                .mapToObj(Character::toString)
                .findFirst());
    }

    /** A glyph counts each time that a read takes its first byte, if at least half of it is in the capture. */
    public static List<FetchedGlyph> byMap(MemoryTraffic traffic, FontMap map) {
        List<FetchedGlyph> glyphs = new ArrayList<>();
        for (Fetch fetch : traffic.fetches()) {
            for (FontTable font : map.fonts()) {
                if (font.range().overlaps(fetch.range())) {
                    addSlots(traffic.image(), fetch, font, glyphs);
                }
            }
        }
        return glyphs;
    }

    /** Takes each read for glyphs of this format, or else of the usual one that has its length and looks best. */
    public static List<FetchedGlyph> byShape(MemoryTraffic traffic, Optional<GlyphFormat> given) {
        List<Fetch> fetches = joinRows(traffic.fetches());
        GlyphShapes shapes = new GlyphShapes(traffic.image(), fetches);
        List<FetchedGlyph> glyphs = new ArrayList<>();
        for (Fetch fetch : fetches) {
            Range read = fetch.range();
            given.or(() -> shapes.formatOf(read.length())).ifPresent(format -> {
                int size = format.recordSize();
                for (int at = read.start(); at + size <= read.end() && glyphs.size() < MOST; at += size) {
                    glyphs.add(of(traffic.image(), fetch, new Range(at, size), format, Optional.empty()));
                }
            });
        }
        return glyphs;
    }

    private static void addSlots(Image image, Fetch fetch, FontTable font, List<FetchedGlyph> glyphs) {
        int size = font.format().recordSize();
        Range read = font.range().intersection(fetch.range());
        int first = (read.start() - font.address() + size - 1) / size;
        int last = (read.end() - 1 - font.address()) / size;
        for (int slot = first; slot <= last && glyphs.size() < MOST; slot++) {
            Range record = font.record(slot);
            if (2 * image.within(record).size() >= size
                    && font.ranges().stream().anyMatch(used -> used.contains(record))) {
                glyphs.add(of(image, fetch, record, font.format(), Optional.of(new Slot(font, slot))));
            }
        }
    }

    private static FetchedGlyph of(Image image, Fetch fetch, Range record, GlyphFormat format, Optional<Slot> slot) {
        byte[] bytes = new byte[record.length()];
        image.copyOnto(record.start(), bytes);
        return new FetchedGlyph(fetch.time(), record.start(), format, format.decode(bytes, 0), slot);
    }

    private static List<Fetch> joinRows(List<Fetch> fetches) {
        List<Fetch> joined = new ArrayList<>();
        Range before = new Range(0, 0);
        for (Fetch fetch : fetches) {
            Range range = fetch.range();
            if (!before.isEmpty() && before.length() < SHORTEST_GLYPH && before.end() == range.start()) {
                Fetch start = joined.remove(joined.size() - 1);
                joined.add(new Fetch(start.time(), Range.between(start.range().start(), range.end())));
            } else {
                joined.add(fetch);
            }
            before = range;
        }
        return joined;
    }
}
