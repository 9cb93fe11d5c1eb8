package spibench.tools.cli.font;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.font.GlyphLayout;
import spibench.tools.usecase.font.BuildRequest;
import spibench.tools.usecase.font.CharacterSet;
import spibench.tools.usecase.font.CodeTableStyle;

/** The options of {@code font build} that describe a font for the user area. */
final class UserFontOptions {
    private static final Pattern CELL = Pattern.compile("([1-9][0-9]{0,3})[xX×*]([0-9]{1,4})");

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
            completionCandidates = SetNames.class,
            split = ",",
            order = 12,
            description = "Store whole sets in their standard order: ${COMPLETION-CANDIDATES}.")
    private List<String> sets = new ArrayList<>();

    @Option(
            names = {"--range", "--ranges"},
            paramLabel = "FIRST-LAST",
            split = ",",
            order = 12,
            description = "Store ranges of code points, in hex, as in 0400-04FF,20AC.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--traditional", order = 12, description = "Put traditional shapes in the slots of a GB2312 set.")
    private boolean traditional;

    @Option(
            names = "--code-table",
            paramLabel = "STYLE",
            order = 12,
            description = "Also store a table from Unicode to GBK: genitop, plain or pairs.")
    private @Nullable CodeTableStyle codeTable;

    @Option(
            names = {"--size", "--height"},
            paramLabel = "DOTS",
            order = 13,
            description = "The height, or a fixed cell such as 8x16. Default: a bitmap font's own height, or 16.")
    private @Nullable String size;

    @Option(
            names = "--width",
            paramLabel = "DOTS",
            order = 13,
            description = "A fixed width. Hanzi get twice a narrow one. Default: each glyph's own.")
    private @Nullable Integer width;

    @Option(names = "--crop", order = 13, description = "Cut off the dots of a bitmap font that fall outside the cell.")
    private boolean crop;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            order = 14,
            description = "rows (the default), columns, transposed, packed, gray or gray-tight.")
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

    static final class SetNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(CharacterSet.values()).map(Names::of).iterator();
        }
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    boolean anyGiven() {
        return !characters.isEmpty()
                || !sets.isEmpty()
                || !ranges.isEmpty()
                || traditional
                || crop
                || Stream.of(file, size, width, codeTable, layout, name, offset).anyMatch(Objects::nonNull);
    }

    BuildRequest request() {
        if (characters.isEmpty() && file == null && sets.isEmpty() && ranges.isEmpty()) {
            throw new InputException(
                    "Say which characters to store, with --chars, --chars-file, --charset or --range.");
        }
        String listed = TextOptions.checked(characters, "--chars-file")
                + file().map(TextOptions::read).orElse("");
        return new BuildRequest(
                Objects.requireNonNullElse(name, BuildRequest.USUAL_NAME),
                new BuildRequest.Contents(
                        listed,
                        sets.stream().map(CharacterSet::named).toList(),
                        ranges,
                        traditional,
                        Optional.ofNullable(codeTable)),
                cells(),
                optional(offset));
    }

    private BuildRequest.Cells cells() {
        Matcher cell = CELL.matcher(Objects.requireNonNullElse(size, ""));
        if (cell.matches() && width != null) {
            throw new InputException("The width is given twice. Give --size " + size + " or --width, not both.");
        }
        GlyphLayout chosen = layout == null ? GlyphLayout.ROWS : Names.parse(GlyphLayout.class, "layout", layout);
        return cell.matches()
                ? new BuildRequest.Cells(
                        OptionalInt.of(Integer.parseInt(cell.group(2))),
                        OptionalInt.of(Integer.parseInt(cell.group(1))),
                        chosen,
                        crop)
                : new BuildRequest.Cells(
                        optional(size == null ? null : Numbers.parseInt(size)), optional(width), chosen, crop);
    }

    private static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
