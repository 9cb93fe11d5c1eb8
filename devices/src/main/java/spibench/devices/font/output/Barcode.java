package spibench.devices.font.output;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.HexFonts;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.internal.Canvas;

/** A barcode as a sequence of slots in a chip's barcode table, with its check digit or check symbol computed. */
public final class Barcode {
    /** The blank modules that a scanner needs on either side. */
    public static final int QUIET_ZONE = 11;

    private static final int EAN13_HEIGHT = 27;
    private static final int CODE128_HEIGHT = 20;
    private static final int SHORTEST_BAR = 4;

    private final SlotOrder symbology;
    private final String text;
    private final List<Integer> slots;

    /** The positions whose stored caption is the character that they encode. */
    private final Range captioned;

    /** The three alphabets of Code 128. */
    public enum CodeSet {
        /** Capitals, digits, punctuation and control characters. */
        A,
        /** Printable ASCII. */
        B,
        /** Pairs of digits, at half the width. */
        C
    }

    private Barcode(SlotOrder symbology, String text, List<Integer> slots, Range captioned) {
        this.symbology = symbology;
        this.text = text;
        this.slots = List.copyOf(slots);
        this.captioned = captioned;
    }

    /**
     * An EAN-13 barcode.
     *
     * @throws InputException unless the number has 12 digits, or 13 of which the last is the right check digit
     */
    public static Barcode ean13(String number) {
        String digits = Ean13.complete(number);
        return new Barcode(SlotOrder.EAN13, digits, Ean13.slots(digits), new Range(0, digits.length()));
    }

    /**
     * A Code 128 barcode. Only code set B is printed with its text, since each stored symbol has just one caption.
     *
     * @throws InputException if the text is empty, or the code set lacks one of its characters
     */
    public static Barcode code128(String text, CodeSet set) {
        return new Barcode(
                SlotOrder.CODE128, text, Code128.slots(text, set), new Range(1, set == CodeSet.B ? text.length() : 0));
    }

    /** Standard pieces for every slot of an {@link SlotOrder#EAN13} or {@link SlotOrder#CODE128} table. */
    public static List<Glyph> pieces(SlotOrder symbology, int height) {
        Map<Integer, Glyph> letters = HexFonts.small();
        return IntStream.range(0, GlyphIndex.of(symbology).slots())
                .mapToObj(slot -> piece(symbology, slot).draw(height, letters))
                .toList();
    }

    /** What a scanner reads, with the check digit of an EAN-13. */
    public String text() {
        return text;
    }

    /** The slots to draw, from left to right. */
    public List<Integer> slots() {
        return slots;
    }

    /**
     * The map's table of this barcode's pieces.
     *
     * @throws InputException if the map has none
     */
    public FontTable tableIn(FontMap map) {
        return map.fonts().stream()
                .filter(font -> font.index().order() == symbology)
                .findFirst()
                .orElseThrow(() ->
                        new InputException(Message.of("{map} has no {kind} table.", map.name(), Names.of(symbology))
                                .then("Draw the barcode without a chip.")));
    }

    /** The picture made of standard pieces, with no quiet zone. */
    public Glyph draw() {
        List<Glyph> pieces = pieces(symbology, symbology == SlotOrder.EAN13 ? EAN13_HEIGHT : CODE128_HEIGHT);
        return join(slots.stream().map(pieces::get).toList());
    }

    /**
     * The picture made of the chip's own pieces, with no quiet zone. Where the bars lie in a cell is not published, so
     * each piece is searched for them, and one that lacks them fails the check.
     *
     * @throws SpibenchException if the map has no such table, or a piece does not hold its bars
     */
    public Glyph draw(FontReader reader) {
        return join(reader.slots(tableIn(reader.map()), slots).stream()
                .map(this::cutOut)
                .toList());
    }

    private Glyph cutOut(StoredGlyph stored) {
        Piece piece = piece(symbology, stored.slot());
        Glyph cell = stored.glyph();
        int left = IntStream.range(-piece.modules().length(), cell.width())
                .filter(offset -> IntStream.range(0, cell.height())
                                .filter(y -> showsBars(cell, y, piece, offset))
                                .count()
                        >= SHORTEST_BAR)
                .findFirst()
                .orElseThrow(() -> new SpibenchException(
                        FailureCode.BAD_BARCODE_GLYPH,
                        Message.of(
                                        "Slot {slot} of {font}, at {address}, does not hold the bars that it should, so the barcode would not scan.",
                                        stored.slot(),
                                        stored.font().name(),
                                        Numbers.address(stored.address()))
                                .then("Check the map, or draw the barcode without the chip.")));
        return Glyph.of(piece.modules().length(), cell.height(), (x, y) -> cell.level(x + left, y));
    }

    private Glyph join(List<Glyph> pieces) {
        return Canvas.row(IntStream.range(0, pieces.size())
                .mapToObj(i ->
                        captioned.contains(i) ? pieces.get(i) : barsOnly(pieces.get(i), piece(symbology, slots.get(i))))
                .toList());
    }

    private static Glyph barsOnly(Glyph glyph, Piece piece) {
        return Glyph.of(glyph.width(), glyph.height(), (x, y) -> showsBars(glyph, y, piece, 0) ? glyph.level(x, y) : 0);
    }

    private static boolean showsBars(Glyph cell, int y, Piece piece, int offset) {
        return IntStream.range(
                        Math.min(0, offset),
                        Math.max(cell.width(), offset + piece.modules().length()))
                .allMatch(x -> cell.isInked(x, y) == piece.isBar(x - offset));
    }

    private static Piece piece(SlotOrder symbology, int slot) {
        return symbology == SlotOrder.EAN13 ? Ean13.piece(slot) : Code128.piece(slot);
    }
}
