package spibench.tools.usecase.font;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.font.CodeRange;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.build.BuiltImage;
import spibench.devices.font.build.Typeface;
import spibench.devices.font.build.UserFontBuilder;

/**
 * A font that a user wants to have built, for a user area or a plain flash chip.
 *
 * @param name the name of its tables in the map
 * @param offset its chip address; empty for the start of the chip's writable area
 */
public record BuildRequest(String name, Contents contents, Cells cells, OptionalInt offset) {
    /** The name of a font that was given none. */
    public static final String USUAL_NAME = "user";

    private static final Range ANY_CHIP = new Range(0, 16 * Numbers.MIB);

    /**
     * What the font holds.
     *
     * @param ranges code points, such as {@code 0400-04FF}, in any order
     * @param traditional whether the sets of GB2312 hold traditional shapes
     */
    public record Contents(
            String characters,
            List<CharacterSet> sets,
            List<String> ranges,
            boolean traditional,
            Optional<CodeTableStyle> codeTable) {}

    /** The shape of its glyphs. Without a width, each keeps its own. */
    public record Cells(OptionalInt height, OptionalInt width, GlyphLayout layout, boolean crop) {}

    /** Takes each character from the first typeface that has it, and keeps within the chip's user area. */
    public BuiltImage build(List<Typeface> typefaces, Optional<Chip> chip) {
        UserFontBuilder builder = new UserFontBuilder(typefaces.get(0), name)
                .layout(cells.layout())
                .crop(cells.crop());
        typefaces.stream().skip(1).forEach(builder::fallback);
        cells.height().ifPresent(builder::height);
        cells.width().ifPresent(builder::width);
        addContents(builder);
        return builder.build(room(chip));
    }

    private void addContents(UserFontBuilder builder) {
        boolean byGbCode = contents.sets().stream().anyMatch(set -> set.index().isByGbCode());
        if (!byGbCode && (contents.traditional() || contents.codeTable().isPresent())) {
            throw new InputException(Message.of("Traditional shapes and code tables belong to a set in GB order.")
                    .then("Add a set such as gb2312."));
        }
        builder.characters(contents.characters());
        for (CharacterSet set : contents.sets()) {
            builder.wholeSet(
                    Names.of(set),
                    contents.traditional() && set.index().isByGbCode()
                            ? set.index().traditional()
                            : set.index());
        }
        if (!contents.ranges().isEmpty()) {
            builder.wholeSet("unicode", GlyphIndex.unicode(merged(CodeRange.parse(contents.ranges()))));
        }
        contents.codeTable().ifPresent(style -> style.tables().forEach(builder::codeTable));
    }

    /** Sorted, with each code point once, and with slots that follow each other. */
    private static List<CodeRange> merged(List<CodeRange> ranges) {
        BitSet characters = new BitSet();
        ranges.forEach(range -> characters.set(range.first(), range.last() + 1));
        List<CodeRange> merged = new ArrayList<>();
        int slot = 0;
        int first = characters.nextSetBit(0);
        while (first >= 0) {
            int end = characters.nextClearBit(first);
            merged.add(new CodeRange(first, end - 1, slot));
            slot += end - first;
            first = characters.nextSetBit(end);
        }
        return merged;
    }

    private Range room(Optional<Chip> chip) {
        Range writable = chip.map(Chip::userArea).orElse(ANY_CHIP);
        if (writable.isEmpty()) {
            throw new InputException(Message.of("The {chip} has no user area.", chip.orElseThrow())
                    .then("Build the font for a separate flash chip."));
        }
        int start = offset.orElse(writable.start());
        if (!writable.contains(start)) {
            throw new InputException(
                    Message.of("{address} is outside the writable area, {range}.", Numbers.address(start), writable)
                            .then("Give an offset inside it."));
        }
        return Range.between(start, writable.end());
    }
}
