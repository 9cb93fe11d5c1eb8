package spibench.devices.font.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Fingerprint;
import spibench.devices.font.CodeTable;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontSource;
import spibench.devices.font.FontTable;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.StoredGlyph;

/** The datasheets' test of a link: read bytes whose values they print, and compare. */
public final class LinkCheck {
    /** Another product's 'A' differs from a sample in most bytes; a damaged copy differs in few. */
    private static final int MOST_DAMAGED_BYTES = 2;

    private static final String LETTER = "letter-a";
    private static final int HANZI = '啊';
    private static final int HANZI_CODE = 0xB0A1;

    /** How one step came out. */
    public enum Outcome {
        PASS,
        /** Not what a datasheet prints, but sound. */
        DIFFERS,
        /** What a datasheet prints, but for a byte or two. */
        DAMAGED,
        FAIL;

        /** Whether the link is in doubt. */
        public boolean isFault() {
            return this == DAMAGED || this == FAIL;
        }
    }

    /** One comparison, with the address that it read and what it found there. */
    public record Step(String name, Outcome outcome, int address, String detail) {}

    private LinkCheck() {}

    /** Compares the letter 'A' of the map's ASCII fonts with the samples, and the Unicode table's entry for 啊. */
    public static List<Step> run(FontMap map, FontSource source) {
        FontReader reader = new FontReader(map, source, Monitor.SILENT);
        List<FontTable> latin = map.fonts().stream()
                .filter(font -> font.index().order() == SlotOrder.ASCII
                        && font.index().slotOf('A').isPresent())
                .toList();
        List<FontTable> comparable = latin.stream()
                .filter(font -> samplesFor(font).findAny().isPresent())
                .toList();
        Stream<Step> letters =
                (comparable.isEmpty() ? latin : comparable).stream().map(font -> letter(reader, font));
        Stream<Step> codes = map.codeTable(CodeTable.Kind.UNICODE).flatMap(table -> table.entryOf(HANZI)).stream()
                .map(entry -> unicode(source, entry));
        return Stream.concat(telling(letters.toList()).stream(), codes).toList();
    }

    /** The vendor's check bytes have a single source, so other bytes in their place are no fault. */
    public static Step fingerprint(FontSource source, Fingerprint print) {
        long wrong =
                differences(print.bytes(), source.read(List.of(print.range())).bytes(print.range()));
        Outcome outcome = wrong == 0 ? Outcome.PASS : wrong <= MOST_DAMAGED_BYTES ? Outcome.DAMAGED : Outcome.DIFFERS;
        int length = print.range().length();
        return new Step(
                "fingerprint",
                outcome,
                print.address(),
                (length - wrong) + " of the vendor's " + length + " check bytes match");
    }

    /** For a chip without a map: reads through this area until it finds a sample 'A'. */
    public static Step search(FontSource source, Range area) {
        for (Range piece : area.split(Numbers.MIB)) {
            Range window = new Range(
                            piece.start(),
                            piece.length() + SampleGlyph.GRAY.format().recordSize())
                    .intersection(area);
            String bytes = new String(source.read(List.of(window)).bytes(window), StandardCharsets.ISO_8859_1);
            for (SampleGlyph sample : SampleGlyph.values()) {
                int offset = bytes.indexOf(new String(sample.bytes(), StandardCharsets.ISO_8859_1));
                if (offset >= 0) {
                    return new Step(
                            LETTER,
                            Outcome.PASS,
                            window.start() + offset,
                            "found the 'A' of the " + sample.datasheet() + " datasheet");
                }
            }
        }
        return new Step(LETTER, Outcome.FAIL, area.start(), "no datasheet's 'A' is anywhere in " + area);
    }

    private static long differences(byte[] expected, byte[] found) {
        return IntStream.range(0, expected.length)
                .filter(i -> expected[i] != found[i])
                .count();
    }

    /** One exact match proves the link, whatever other tables hold, unless another sample came back damaged. */
    private static Optional<Step> telling(List<Step> letters) {
        return letters.stream()
                .min(Comparator.comparing((Step step) -> step.outcome() != Outcome.DAMAGED)
                        .thenComparing(Step::outcome));
    }

    private static Step letter(FontReader reader, FontTable font) {
        int slot = font.index().slotOf('A').orElseThrow();
        List<StoredGlyph> pair =
                reader.slots(font, List.of(slot, font.index().slotOf(' ').orElse(slot)));
        StoredGlyph letter = pair.get(0);
        for (SampleGlyph sample : samplesFor(font).toList()) {
            long wrong = differences(sample.bytes(), letter.bytes());
            if (wrong <= MOST_DAMAGED_BYTES) {
                String detail = font.name() + " has the 'A' of the " + sample.datasheet() + " datasheet";
                return wrong == 0
                        ? new Step(LETTER, Outcome.PASS, letter.address(), detail)
                        : new Step(
                                LETTER,
                                Outcome.DAMAGED,
                                letter.address(),
                                detail + ", but for " + Numbers.count(wrong, "byte"));
            }
        }
        return letter.isValid() && pair.get(1).glyph().isBlank()
                ? new Step(
                        LETTER,
                        Outcome.DIFFERS,
                        letter.address(),
                        font.name() + " has a blank space and an 'A' of its own design")
                : new Step(LETTER, Outcome.FAIL, letter.address(), font.name() + " lacks a blank space or an 'A'");
    }

    private static Stream<SampleGlyph> samplesFor(FontTable font) {
        return Stream.of(SampleGlyph.values()).filter(sample -> sample.format().equals(font.format()));
    }

    /** Section 4.3 of the GT32L32S0140 datasheet. */
    private static Step unicode(FontSource source, Range entry) {
        int code = ByteBuffer.wrap(source.read(List.of(entry)).bytes(entry)).getChar();
        String detail = Characters.code(HANZI) + " gives %04X".formatted(code);
        return code == HANZI_CODE
                ? new Step("unicode-table", Outcome.PASS, entry.start(), detail)
                : new Step("unicode-table", Outcome.FAIL, entry.start(), detail + ", not %04X".formatted(HANZI_CODE));
    }
}
