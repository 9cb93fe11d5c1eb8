package spibench.devices.font;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * The fonts that a text is set in.
 *
 * @param fonts each character comes from the first of these whose index covers it
 * @param lookup how Chinese characters are found
 */
public record FontChoice(List<FontTable> fonts, Lookup lookup) {
    private static final int USUAL_HEIGHT = 16;

    public FontChoice {
        fonts = List.copyOf(fonts);
    }

    /** This font and, if it is Chinese, the map's ASCII font that suits it best. */
    public static FontChoice of(FontMap map, FontTable font) {
        Optional<FontTable> ascii = font.index().isChinese() ? asciiFor(map, font) : Optional.empty();
        return new FontChoice(Stream.concat(Stream.of(font), ascii.stream()).toList(), Lookup.UNICODE);
    }

    /**
     * The choice when none is named: the Chinese font nearest to 16 dots, its ASCII font, and any list of that height.
     *
     * @throws InputException if the map has no fonts
     */
    public static FontChoice usual(FontMap map) {
        FontTable main = map.fonts().stream()
                .min(Comparator.comparing((FontTable font) -> font.index().isPictures())
                        .thenComparing(font -> !font.index().isChinese())
                        .thenComparing(font -> font.index().order() != SlotOrder.ASCII)
                        .thenComparingInt(font -> Math.abs(font.format().height() - USUAL_HEIGHT)))
                .orElseThrow(() -> new InputException(
                        Message.of("{map} lists no fonts.", map.name()).then("Add a [[font]] table to the map.")));
        Stream<FontTable> lists = map.fonts().stream()
                .filter(font -> isAddition(font.index())
                        && font.format().height() == main.format().height());
        return new FontChoice(
                Stream.concat(of(map, main).fonts().stream(), lists).distinct().toList(), Lookup.UNICODE);
    }

    /** The same main font, with this one for what it does not cover. */
    public FontChoice withAscii(FontTable ascii) {
        return new FontChoice(Stream.of(fonts.get(0), ascii).distinct().toList(), lookup);
    }

    public FontChoice via(Lookup other) {
        return new FontChoice(fonts, other);
    }

    /** The fonts in the order in which they are tried for a character. A Chinese font's wide ASCII comes last. */
    public List<FontTable> fontsFor(int codePoint) {
        return codePoint >= 0x80
                ? fonts
                : fonts.stream()
                        .sorted(Comparator.comparing(font -> font.index().isChinese()))
                        .toList();
    }

    private static boolean isAddition(GlyphIndex index) {
        return index.order() == SlotOrder.LIST || index.order() == SlotOrder.UNICODE;
    }

    /** The nearest in height; of those, one as gray as the Chinese font, then one of fixed width, then the first. */
    private static Optional<FontTable> asciiFor(FontMap map, FontTable chinese) {
        return map.fonts().stream()
                .filter(font -> font.index().order() == SlotOrder.ASCII)
                .min(Comparator.comparingInt((FontTable font) -> Math.abs(
                                font.format().height() - chinese.format().height()))
                        .thenComparing(font -> isGray(font) != isGray(chinese))
                        .thenComparing(font -> font.format().proportional()));
    }

    private static boolean isGray(FontTable font) {
        return font.format().layout().bitsPerDot() > 1;
    }
}
