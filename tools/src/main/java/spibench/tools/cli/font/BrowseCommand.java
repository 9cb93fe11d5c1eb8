package spibench.tools.cli.font;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.font.FontDump;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.StoredGlyph;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.font.FontAccess;
import spibench.tools.usecase.font.Outputs;
import spibench.tools.usecase.scan.MapAdditions;

@Command(
        name = "browse",
        description = "Draw the bytes at any address as glyphs, to find icons and barcodes, and add them to a map.",
        footer = {
            "  spibench font browse --dump chip.bin 0x159838 --size 12x12",
            "  spibench font browse --dump chip.bin 0x159838 --like battery --add battery --map my-chip.toml",
            "  spibench font browse 0x1597B8 --size 16x16 --characters \"$€¥£\" --add money --map my-chip.toml"
        })
final class BrowseCommand extends Action {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,3}) *[xX*×] *(\\d{1,3})");
    private static final int USUAL_SIDE = 16;
    private static final int USUAL_COUNT = 16;
    private static final int MOST_COUNT = 4096;

    /** The chip whose icons and barcodes are documented. */
    private static final String KNOWN_CHIP = "gt32l32s0140";

    @Parameters(paramLabel = "ADDRESS", description = "Where the first glyph starts.")
    private String address;

    @Option(names = "--size", paramLabel = "WxH", order = 1, description = "The cell in dots. Default: 16x16.")
    private @Nullable String size;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            order = 2,
            description = "rows (the default), columns, transposed, packed, gray or gray-tight.")
    private @Nullable String layout;

    @Option(names = "--proportional", order = 3, description = "Two bytes of width come before each glyph.")
    private boolean proportional;

    @Option(
            names = "--like",
            paramLabel = "TABLE",
            order = 4,
            description = "Take the cell and the slots from this table of the GT32L32S0140, such as battery, antenna,"
                    + " ean13 or code128.")
    private @Nullable String like;

    @Option(names = "--count", paramLabel = "N", order = 5, description = "The number of glyphs. Default: 16.")
    private @Nullable Integer count;

    @Option(
            names = "--characters",
            paramLabel = "TEXT",
            order = 6,
            description = "A character for each glyph, by which to show it later.")
    private @Nullable String characters;

    @Option(names = "--add", paramLabel = "NAME", order = 7, description = "Add these glyphs to --map under this name.")
    private @Nullable String name;

    @Option(names = "--map", paramLabel = "FILE", order = 8, description = "The map to add to. A missing one is made.")
    private @Nullable Path map;

    @Option(names = "--dump", paramLabel = "FILE", order = 9, description = "Read this image in place of a chip.")
    private @Nullable Path dump;

    @Override
    protected Report run(Terminal terminal) {
        FontTable table = table();
        if (name != null) {
            if (map == null) {
                throw new InputException("--add needs the map to add to. Give --map FILE.");
            }
            if (count == null && characters == null && like == null) {
                throw new InputException("--add needs the number of glyphs. Give --count, --characters or --like.");
            }
            Outputs.check(map, Stream.ofNullable(dump).toList());
        }
        List<StoredGlyph> glyphs = access(MapAdditions.alone(table, Optional.ofNullable(map)), terminal)
                .read(terminal, reader -> reader.slots(table, 0, table.index().slots()));
        Path changed = name == null ? null : map;
        if (changed != null) {
            MapAdditions.add(table, changed);
        }
        return new BrowseReport(table, glyphs, changed);
    }

    private FontTable table() {
        Optional<FontTable> model = Optional.ofNullable(like)
                .map(table -> FontMap.shipped(KNOWN_CHIP).orElseThrow().font(table));
        GlyphFormat usual = model.map(FontTable::format)
                .orElseGet(() -> new GlyphFormat(USUAL_SIDE, USUAL_SIDE, GlyphLayout.ROWS, false));
        Matcher sides = SIZE.matcher(size == null ? usual.width() + "x" + usual.height() : size.strip());
        if (!sides.matches()) {
            throw new InputException("'" + size + "' is not a size. Give --size like 12x24.");
        }
        GlyphFormat format = new GlyphFormat(
                Integer.parseInt(sides.group(1)),
                Integer.parseInt(sides.group(2)),
                layout == null ? usual.layout() : Names.parse(GlyphLayout.class, "layout", layout),
                proportional || usual.proportional());
        return new FontTable(
                Objects.requireNonNullElse(name, "glyphs"), Numbers.parseInt(address), format, index(model));
    }

    private GlyphIndex index(Optional<FontTable> model) {
        if (count != null && (characters != null || count < 1 || count > MOST_COUNT)) {
            throw new InputException("Give either --characters, or a --count from 1 to " + MOST_COUNT + ".");
        }
        if (characters != null) {
            return GlyphIndex.list(characters);
        }
        return count != null
                ? GlyphIndex.of(SlotOrder.NUMBERED, count)
                : model.map(FontTable::index).orElseGet(() -> GlyphIndex.of(SlotOrder.NUMBERED, USUAL_COUNT));
    }

    private FontAccess access(FontMap alone, Terminal terminal) {
        return dump != null
                ? FontAccess.ofDump(FontDump.read(dump), Optional.empty(), Optional.of(alone))
                : FontAccess.ofChip(() -> FontOptions.openChip(global, terminal), Optional.empty(), Optional.of(alone));
    }
}
