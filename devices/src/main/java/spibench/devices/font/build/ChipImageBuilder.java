package spibench.devices.font.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.HexFonts;
import spibench.devices.image.Image;

/** Builds every table of a map, so that a plain flash chip can stand in for the font ROM. */
public final class ChipImageBuilder {
    private static final int SMALL_HEIGHT = 8;
    private static final int LARGEST_IMAGE = 128 * Numbers.MIB;

    private ChipImageBuilder() {}

    /**
     * An image from address 0 to the end of the map's area, with FF outside the tables. Each character comes from the
     * first typeface that has it at the table's height; failing that, the nearest bitmap typeface is scaled. Tables of
     * 8 dots prefer a built-in 5x7 font to outlines, which are unreadable at that size.
     *
     * @throws InputException if tables of the map overlap, or it is larger than any font ROM
     */
    public static BuiltImage build(FontMap map, List<Typeface> typefaces) {
        Typeface small = Typeface.of("5x7", HexFonts.small());
        List<Typeface> forSmallTables = Stream.concat(
                        typefaces.stream().filter(BitmapTypeface.class::isInstance),
                        Stream.concat(Stream.of(small), typefaces.stream().filter(OutlineTypeface.class::isInstance)))
                .toList();
        return build(map, font -> font.format().height() <= SMALL_HEIGHT ? forSmallTables : typefaces);
    }

    /** As {@link #build(FontMap, List)}, with typefaces chosen for each table and no built-in one. */
    public static BuiltImage build(FontMap map, Function<FontTable, List<Typeface>> typefaces) {
        byte[] bytes = Image.EMPTY.bytes(new Range(0, checkedSize(map)));
        List<BuiltImage.Filled> tables = new ArrayList<>();
        for (FontTable font : map.fonts()) {
            TableFiller filler = new TableFiller(font, typefaces.apply(font));
            filler.image().copyOnto(0, bytes);
            tables.add(filler.summary());
        }
        map.codeTables()
                .forEach(table ->
                        Image.of(table.address(), table.standardContents()).copyOnto(0, bytes));
        return new BuiltImage(Image.of(0, bytes), map, tables);
    }

    private static int checkedSize(FontMap map) {
        FontMap.Extent before = new FontMap.Extent("", new Range(0, 0));
        for (FontMap.Extent extent : map.extents()) {
            if (extent.range().overlaps(before.range())) {
                throw new InputException(Message.of(
                                "In {map}, {one} and {other} overlap by {size}.",
                                map.name(),
                                before.table(),
                                extent.table(),
                                Numbers.sizeMessage(extent.range()
                                        .intersection(before.range())
                                        .length()))
                        .then("Correct the map."));
            }
            before = extent;
        }
        int size = Math.max(map.area().end(), before.range().end());
        if (size > LARGEST_IMAGE) {
            throw new InputException(
                    Message.of("{map} reaches {address}, beyond any font ROM.", map.name(), Numbers.address(size))
                            .then("Correct the map."));
        }
        return size;
    }
}
