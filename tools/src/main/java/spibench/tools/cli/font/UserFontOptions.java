package spibench.tools.cli.font;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.build.BuiltImage;
import spibench.devices.font.build.Typeface;
import spibench.devices.font.build.UserFontBuilder;

/** The options of {@code font build} that describe a font for the user area. */
final class UserFontOptions {
    @Option(
            names = {"--chars", "--text"},
            paramLabel = "TEXT",
            order = 10,
            description = "The characters to store.")
    private String characters = "";

    @Option(
            names = {"--chars-file", "--text-file"},
            paramLabel = "FILE",
            order = 11,
            description = "Store every character of this text file.")
    private @Nullable Path file;

    @Option(
            names = "--charset",
            paramLabel = "SET",
            split = ",",
            order = 12,
            description = "Store whole sets in their standard order: ascii, gb2312, gbk or gb18030.")
    private List<WholeSet> sets = new ArrayList<>();

    @Option(
            names = {"--size", "--height"},
            paramLabel = "DOTS",
            order = 13,
            description = "The height. Default: a bitmap font's own, or 16.")
    private @Nullable Integer size;

    @Option(names = "--layout", paramLabel = "LAYOUT", order = 14, description = "rows (the default), columns or gray.")
    private @Nullable String layout;

    @Option(
            names = {"--name", "--font"},
            paramLabel = "NAME",
            order = 15,
            description = "The font's name in the map. Default: user.")
    private @Nullable String name;

    @Option(
            names = "--offset",
            paramLabel = "ADDRESS",
            order = 16,
            description = "The chip address of the image. Default: the start of the writable area of -c, or 0.")
    private @Nullable Integer offset;

    private enum WholeSet {
        ASCII(SlotOrder.ASCII),
        GB2312(SlotOrder.GB2312),
        GBK(SlotOrder.GBK),
        GB18030(SlotOrder.GB18030);

        private final SlotOrder order;

        WholeSet(SlotOrder order) {
            this.order = order;
        }
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    boolean anyGiven() {
        return !characters.isEmpty()
                || !sets.isEmpty()
                || Stream.of(file, size, layout, name, offset).anyMatch(Objects::nonNull);
    }

    BuiltImage build(Typeface typeface, Range writable) {
        if (offset != null && !writable.contains(offset)) {
            throw new InputException(Numbers.address(offset) + " is outside the writable area, " + writable
                    + ". Give an offset inside it.");
        }
        if (characters.isEmpty() && file == null && sets.isEmpty()) {
            throw new InputException("Say which characters to store, with --chars, --chars-file or --charset.");
        }
        UserFontBuilder builder =
                new UserFontBuilder(typeface, Objects.requireNonNullElse(name, "user")).characters(characters);
        file().map(TextOptions::read).ifPresent(builder::characters);
        sets.forEach(set -> builder.wholeSet(set.order));
        if (size != null) {
            builder.height(size);
        }
        if (layout != null) {
            builder.layout(Names.parse(GlyphLayout.class, "layout", layout));
        }
        return builder.build(offset == null ? writable : Range.between(offset, writable.end()));
    }
}
