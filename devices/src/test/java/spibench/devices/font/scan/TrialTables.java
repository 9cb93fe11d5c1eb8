package spibench.devices.font.scan;

import java.awt.FontFormatException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import spibench.devices.font.CodePage;
import spibench.devices.font.CodeRange;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.testkit.OutsideProgram;

/** Makes random tables from the fonts of Debian's packages. */
final class TrialTables {
    private static final String UNKNOWN = Character.toString(GlyphIndex.NO_CHARACTER);
    private static final List<GlyphLayout> LAYOUTS = List.of(
            GlyphLayout.ROWS, GlyphLayout.ROWS, GlyphLayout.COLUMNS, GlyphLayout.COLUMNS, GlyphLayout.TRANSPOSED);
    private static final List<GlyphIndex> ORDERS = Stream.concat(
                    Stream.of(
                                    SlotOrder.GB2312,
                                    SlotOrder.GB2312_376,
                                    SlotOrder.GB2312_662,
                                    SlotOrder.GB2312_HANZI,
                                    SlotOrder.GB2312_NO_GAP,
                                    SlotOrder.HZK,
                                    SlotOrder.GBK,
                                    SlotOrder.GB18030,
                                    SlotOrder.GBK_190,
                                    SlotOrder.UNICODE_HANZI)
                            .map(GlyphIndex::of),
                    Stream.of(
                            GlyphIndex.of(SlotOrder.HZK).traditional(),
                            GlyphIndex.unicode(CodeRange.parse(List.of("4E00-9FA5"))),
                            GlyphIndex.unicode(CodeRange.parse(List.of("0000-FFFF")))))
            .toList();
    private static final List<GlyphIndex> CODE_PAGES = List.of(
            GlyphIndex.ascii(' ', 95),
            GlyphIndex.ascii(' ', 96),
            GlyphIndex.ascii(' ', 128, CodePage.PINYIN),
            GlyphIndex.ascii(' ', 224, CodePage.LATIN_1),
            GlyphIndex.ascii(' ', 224, CodePage.CP437),
            GlyphIndex.ascii(' ', 224, CodePage.CP437_GENITOP));
    private static final List<String> SIGNS =
            List.of("", ":", ".,", ".,:'", ",.:'$€¥", ",.¥$£", ".:-", "-+.%°", ",.:'" + UNKNOWN.repeat(6));
    static final List<String> DIGIT_CELLS = List.of(
            "8x16", "11x16", "14x28", "16x24", "18x24", "20x24", "16x32", "22x32", "24x32", "20x40", "24x48", "34x48",
            "32x64", "40x64", "48x64");

    private final Random random;
    private final FontSet fonts;
    private final Map<String, OutlineFace> faces = new HashMap<>();

    /** Files under {@code /usr/share}. A name that ends in {@code .bpsf} is a bitmap font of zhcon. */
    record FontSet(String name, List<String> chinese, List<String> latin, List<String> digits) {}

    /** A table at address 0. */
    record Made(String kind, String font, FontTable table, byte[] bytes) {}

    TrialTables(FontSet fonts, Random random) {
        this.fonts = fonts;
        this.random = random;
    }

    Made chinese() throws IOException, FontFormatException {
        String font = any(fonts.chinese());
        GlyphIndex index = any(ORDERS);
        if (font.endsWith(".bpsf")) {
            GlyphIndex simplified = index.isTraditional() ? GlyphIndex.of(SlotOrder.HZK) : index;
            GlyphIndex whole = index.slotOf('丂').isPresent() && index.isByGbCode() ? ORDERS.get(0) : simplified;
            return bitmap("Chinese", font, GlyphIndex.of(SlotOrder.HZK), whole);
        }
        int size = any(index.slots() > 10_000 ? List.of(12, 16, 20, 24) : List.of(12, 14, 16, 20, 24, 32));
        GlyphFormat format = new GlyphFormat(size, size, layout(size >= 16 && index.slots() < 10_000), false);
        return make("Chinese", font, format, index, face(font).fitted(format, "国藏中鹰一", false));
    }

    Made ascii() throws IOException, FontFormatException {
        String font = any(fonts.latin());
        if (font.endsWith(".bpsf")) {
            return bitmap("ASCII", font, GlyphIndex.ascii(0, 256), GlyphIndex.ascii(' ', 96));
        }
        int height = any(List.of(12, 16, 16, 24, 32));
        boolean proportional = !font.contains("Mono");
        GlyphFormat format =
                new GlyphFormat(proportional ? height : height / 2, height, layout(height >= 16), proportional);
        return make("ASCII", font, format, any(CODE_PAGES), face(font).fitted(format, "ÉW@gj_|", false));
    }

    Made digits() throws IOException, FontFormatException {
        String font = any(fonts.digits());
        String[] cell = any(DIGIT_CELLS).split("x", 2);
        boolean proportional = random.nextBoolean();
        GlyphFormat format =
                new GlyphFormat(Integer.parseInt(cell[0]), Integer.parseInt(cell[1]), layout(false), proportional);
        String characters = "0123456789" + any(font.contains("DSEG") ? List.of("", ":", ":-") : SIGNS);
        boolean hollow = format.height() >= 32 && font.contains("Bold") && random.nextInt(3) == 0;
        return make(
                proportional ? "Digits, proportional" : "Digits, fixed",
                font + (hollow ? " hollow" : ""),
                format,
                GlyphIndex.list(characters),
                face(font).fitted(format, characters.replace(UNKNOWN, ""), hollow));
    }

    /** A zhcon file has nine bytes of header, of which the fourth and fifth are the height and the width. */
    private Made bitmap(String kind, String font, GlyphIndex stored, GlyphIndex index) throws IOException {
        byte[] file = Files.readAllBytes(path(font));
        GlyphFormat source = new GlyphFormat(file[4], file[3], GlyphLayout.ROWS, false);
        Glyph blank = Glyph.of(source.width(), source.height(), (x, y) -> 0);
        return make(
                kind,
                font,
                new GlyphFormat(source.width(), source.height(), layout(false), false),
                index,
                character -> stored.slotOf(character).stream()
                        .mapToObj(slot -> source.decode(file, 9 + slot * source.recordSize()))
                        .findFirst()
                        .orElse(blank));
    }

    private static Made make(
            String kind, String font, GlyphFormat format, GlyphIndex index, IntFunction<Glyph> glyphs) {
        return new Made(kind, font, new FontTable(kind, 0, format, index), Tables.of(format, index, glyphs));
    }

    private OutlineFace face(String font) throws IOException, FontFormatException {
        OutlineFace face = faces.containsKey(font) ? faces.get(font) : new OutlineFace(path(font));
        faces.put(font, face);
        return face;
    }

    static Path path(String font) {
        Path file = Path.of("/usr/share").resolve(font);
        OutsideProgram.requireThat(Files.exists(file), file + " is not installed");
        return file;
    }

    private GlyphLayout layout(boolean mayBeGray) {
        return mayBeGray && random.nextInt(6) == 0 ? GlyphLayout.GRAY : any(LAYOUTS);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
