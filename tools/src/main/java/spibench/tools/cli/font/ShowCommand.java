package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.Characters;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.font.FontTable;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.output.Typesetter;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.font.GlyphEntry;

@Command(
        name = "show",
        description = "Draw a text's glyphs in the terminal, with the address of each.",
        footer = {
            "  spibench -p sim font show 你好",
            "  spibench font show --font song-24 --ascii-font arial-24 \"温度 25C\"",
            "  spibench font show -c gt32l32s0140 --dump chip.bin --font ascii-8x16 --bytes A",
            "  spibench font show --font battery --slots 0-3"
        })
final class ShowCommand extends Action {
    private static final Pattern SLOTS = Pattern.compile("(\\w+)(?:-(\\w+))?");
    private static final int USUAL_COLUMNS = 80;

    @Mixin
    private TextOptions text;

    @Option(
            names = "--slots",
            paramLabel = "FIRST[-LAST]",
            order = 20,
            description = "Show these slots of the font in place of a text, whatever they hold.")
    private @Nullable String slots;

    @Option(names = "--bytes", order = 21, description = "Also print each record's bytes.")
    private boolean bytes;

    @Option(
            names = "--style",
            paramLabel = "STYLE",
            order = 22,
            description = "blocks or ascii. Default: blocks, but ascii for gray or without UTF-8.")
    private @Nullable DotArt style;

    @Mixin
    private FontOptions source;

    @Override
    protected Report run(Terminal terminal) {
        List<List<StoredGlyph>> lines = fetch(terminal);
        List<StoredGlyph> glyphs = lines.stream().flatMap(List::stream).toList();
        DotArt art = style != null
                ? style
                : DotArt.suiting(glyphs.stream()
                        .anyMatch(glyph -> glyph.font().format().layout().bitsPerDot() > 1));
        int columns = terminal.variable("COLUMNS")
                .filter(value -> value.matches("[0-9]{1,4}"))
                .map(Integer::parseInt)
                .orElse(USUAL_COLUMNS);
        List<String> picture = global.json()
                ? List.of()
                : art.lines(Typesetter.page(Typesetter.wrap(lines, columns / art.columnsPerDot()), 2));
        return new Shown(glyphs.stream().map(GlyphEntry::of).toList(), picture, bytes);
    }

    private List<List<StoredGlyph>> fetch(Terminal terminal) {
        if (slots == null) {
            String wanted = text.text();
            return source.withReader(
                    global, terminal, reader -> text.selection().lines(reader, wanted));
        }
        Matcher range = SLOTS.matcher(slots);
        if (text.hasText() || !range.matches()) {
            throw new InputException("Give --slots as 5 or 0-15, and without a text.");
        }
        int one = Numbers.parseInt(range.group(1));
        int other = range.group(2) == null ? one : Numbers.parseInt(range.group(2));
        int first = Math.min(one, other);
        return source.withReader(global, terminal, reader -> {
            FontTable font = text.selection().mainFont(reader.map());
            List<StoredGlyph> found = reader.slots(font, first, Math.abs(other - one) + 1);
            return List.of(found.isEmpty() ? reader.slots(font, List.of(first)) : found);
        });
    }

    /** A class and not a record, so that the picture can stay out of the JSON. */
    private static final class Shown implements Report {
        private final List<GlyphEntry> glyphs;
        private final transient List<String> picture;
        private final transient boolean withBytes;

        Shown(List<GlyphEntry> glyphs, List<String> picture, boolean withBytes) {
            this.glyphs = glyphs;
            this.picture = picture;
            this.withBytes = withBytes;
        }

        @Override
        public void print(PrintWriter out) {
            picture.forEach(out::println);
            out.println();
            Table table = new Table("Char", "Code", "Font", "Slot", "Address", "Dots", withBytes ? "Bytes" : "");
            glyphs.stream().distinct().forEach(glyph -> {
                String character = glyph.character();
                table.row(
                        character == null ? "" : character,
                        character == null ? "" : Characters.code(character.codePointAt(0)),
                        glyph.font(),
                        glyph.slot(),
                        Numbers.address(glyph.address()),
                        glyph.width() + "x" + glyph.height(),
                        withBytes ? glyph.bytes().toUpperCase(Locale.ROOT).replaceAll("..", "$0 ") : "");
            });
            table.print(out);
        }
    }
}
