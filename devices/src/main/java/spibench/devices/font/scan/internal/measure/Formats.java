package spibench.devices.font.scan.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;

/**
 * The record formats that are sought, by record size. A Latin cell is given as all the dots that its bytes can hold,
 * since bytes alone cannot tell 12x24 from 16x24; {@code NominalCell} narrows it later.
 */
public final class Formats {
    /** A row of dots is worked on as one {@code long}. */
    public static final int LARGEST = Long.SIZE;

    private static final int SMALLEST_HANZI = 11;
    private static final int NARROWEST_LATIN = 5;
    private static final int LOWEST_LATIN = 6;

    /** Height over width. Most Latin cells have 2; 6x13 and 8x19 have a little more. */
    private static final double SLIMMEST_LATIN = 2.5;

    /** The sizes in which vendors make proportional fonts. */
    private static final List<Integer> USUAL_SIZES = List.of(12, 16, 20, 24, 28, 32, 40, 48, 64);

    private static final int PACKED_SIZE = 12;

    private Formats() {}

    public static NavigableMap<Integer, List<GlyphFormat>> hanzi() {
        return bySize(IntStream.rangeClosed(SMALLEST_HANZI, LARGEST).boxed().flatMap(Formats::squares));
    }

    /** Fixed and proportional, from half as wide as high to square. */
    public static NavigableMap<Integer, List<GlyphFormat>> latin() {
        List<GlyphFormat> formats = new ArrayList<>();
        for (int width = NARROWEST_LATIN; width <= LARGEST; width++) {
            int highest = Math.min(LARGEST, (int) (width * SLIMMEST_LATIN));
            for (int height = Math.max(LOWEST_LATIN, width); height <= highest; height++) {
                addBothPitches(formats, width, height);
            }
        }
        return bySize(formats.stream());
    }

    /** The proportional formats that are worth seeking where no blank space marks the start of a table. */
    public static NavigableMap<Integer, List<GlyphFormat>> usualProportional() {
        List<GlyphFormat> formats = new ArrayList<>();
        USUAL_SIZES.forEach(size -> addBothPitches(formats, size, size));
        return bySize(formats.stream().filter(GlyphFormat::proportional));
    }

    private static void addBothPitches(List<GlyphFormat> formats, int width, int height) {
        for (GlyphLayout layout : layouts(width, height)) {
            int storedWidth = width;
            int storedHeight = height;
            while (layout.size(storedWidth + 1, height) == layout.size(width, height) && layout != GlyphLayout.PACKED) {
                storedWidth++;
            }
            while (layout.size(width, storedHeight + 1) == layout.size(width, height)) {
                storedHeight++;
            }
            formats.add(new GlyphFormat(storedWidth, storedHeight, layout, false));
            formats.add(new GlyphFormat(storedWidth, storedHeight, layout, true));
        }
    }

    private static Stream<GlyphFormat> squares(int size) {
        return layouts(size, size).stream().map(layout -> new GlyphFormat(size, size, layout, false));
    }

    private static List<GlyphLayout> layouts(int width, int height) {
        List<GlyphLayout> layouts = new ArrayList<>(
                List.of(GlyphLayout.ROWS, GlyphLayout.COLUMNS, GlyphLayout.TRANSPOSED, GlyphLayout.GRAY));
        if (GlyphLayout.GRAY_TIGHT.size(width, height) < GlyphLayout.GRAY.size(width, height)) {
            layouts.add(GlyphLayout.GRAY_TIGHT);
        }
        if (width == PACKED_SIZE && height == PACKED_SIZE) {
            layouts.add(GlyphLayout.PACKED);
        }
        return layouts;
    }

    /** Within a size, the common layouts come first. */
    private static NavigableMap<Integer, List<GlyphFormat>> bySize(Stream<GlyphFormat> formats) {
        return formats.distinct()
                .sorted(Comparator.comparing(GlyphFormat::layout))
                .collect(Collectors.groupingBy(GlyphFormat::recordSize, TreeMap::new, Collectors.toList()));
    }
}
