package spibench.devices.font.scan.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;

/**
 * The record formats that are sought, by record size. A cell is given as all the dots that its bytes can hold,
 * since bytes alone cannot tell 12x24 from 16x24; {@code NominalCell} narrows it later.
 */
public final class Formats {
    /** A row of dots is worked on as one {@code long}. */
    public static final int LARGEST = Long.SIZE;

    private static final int SMALLEST_HANZI = 11;
    private static final int NARROWER_HANZI = 2;
    private static final int LOWEST_DIGITS = 10;
    private static final int HIGHEST_DIGITS = 96;

    /** Digits higher than this are sought at even heights only. */
    private static final int EVEN_HEIGHTS = 40;

    private static final int NARROWEST_LATIN = 5;
    private static final int LOWEST_LATIN = 6;

    /** Height over width. Most Latin cells have 2; 6x13 and 8x19 have a little more. */
    private static final double SLIMMEST_LATIN = 2.5;

    /** The sizes in which vendors make proportional fonts. */
    private static final List<Integer> USUAL_SIZES = List.of(12, 16, 20, 24, 28, 32, 40, 48, 64);

    private static final int PACKED_SIZE = 12;

    private static final Set<GlyphFormat> HANZI =
            hanzi().values().stream().flatMap(List::stream).collect(Collectors.toUnmodifiableSet());

    private Formats() {}

    /** Cells that are square or nearly so, such as 11x12 and 15x16. */
    public static NavigableMap<Integer, List<GlyphFormat>> hanzi() {
        List<GlyphFormat> formats = new ArrayList<>();
        for (int height = SMALLEST_HANZI; height <= LARGEST; height++) {
            for (int width = height - NARROWER_HANZI; width <= height; width++) {
                formats.addAll(stored(width, height));
            }
        }
        return bySize(formats.stream());
    }

    /** Whether a stored cell is square enough, once its padding is taken off, for a Chinese font. */
    public static boolean mayHoldHanzi(GlyphFormat format) {
        return HANZI.contains(format);
    }

    /** Cells from a third as wide as high to half as wide again. */
    public static NavigableMap<Integer, List<GlyphFormat>> digits(boolean proportional) {
        List<GlyphFormat> formats = new ArrayList<>();
        for (int height = LOWEST_DIGITS; height <= HIGHEST_DIGITS; height += height < EVEN_HEIGHTS ? 1 : 2) {
            for (int width = Math.max(NARROWEST_LATIN, height / 3);
                    width <= Math.min(LARGEST, height * 3 / 2);
                    width++) {
                formats.addAll(stored(width, height));
            }
        }
        return bySize(formats.stream()
                .filter(format -> format.layout().bitsPerDot() == 1 || USUAL_SIZES.contains(format.height()))
                .map(format -> proportional ? withWidth(format) : format));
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
        for (GlyphFormat format : stored(width, height)) {
            formats.add(format);
            formats.add(withWidth(format));
        }
    }

    private static GlyphFormat withWidth(GlyphFormat format) {
        return new GlyphFormat(format.width(), format.height(), format.layout(), true);
    }

    /** For each layout, the largest cell that takes no more bytes than this one. */
    private static List<GlyphFormat> stored(int width, int height) {
        List<GlyphFormat> formats = new ArrayList<>();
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
        }
        return formats;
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
