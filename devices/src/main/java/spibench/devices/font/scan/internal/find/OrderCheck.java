package spibench.devices.font.scan.internal.find;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.scan.internal.measure.InkProfile;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Section;

/** Compares a whole Chinese table, section by section, with the characters that an order puts there. */
final class OrderCheck {
    private static final int HANZI_PER_SECTION = 256;
    private static final int LAST_FEW = 96;
    private static final int SYMBOLS_PER_ROW = 94;

    /** Each of these starts a part that a font may leave out: level 2 of GB2312, GBK's two, and the four-byte codes. */
    private static final String PART_STARTS = "亍丂狛㐀";

    /** An agreement above this speaks for the order, and one below it against. */
    private static final double NEUTRAL = 2;

    /** No single section can outweigh several others. */
    private static final double MOST_POINTS = 2;

    /** Tables nearly always end with a part, so one doubtful section does not move the end. */
    private static final double PART_END_POINTS = 2.5;

    private final GlyphIndex index;
    private final List<Piece> pieces = new ArrayList<>();

    /** {@code end} is the slot count of a table that stops after this section. */
    private record Piece(Section section, boolean hanzi, boolean endsPart, int end) {}

    /**
     * How well an order fits.
     *
     * @param slots how many slots the table has, as far as the glyphs show
     * @param points for comparing orders
     * @param agreement the sum over all sections, for comparing two sets of shapes in the same order
     * @param wrong the sections of hanzi that hold something else
     * @param complete whether it ends where a part does
     */
    record Fit(int slots, double points, double agreement, List<Section> wrong, boolean complete) {}

    OrderCheck(GlyphIndex index) {
        this.index = index;
        List<List<Integer>> runs = runs();
        for (int i = 0; i < runs.size(); i++) {
            List<Integer> run = runs.get(i);
            boolean hanzi = isHanzi(run.get(0));
            boolean last = i == runs.size() - 1;
            int count = Math.max(1, run.size() / HANZI_PER_SECTION);
            for (int k = 0; k < count; k++) {
                Section section = new Section(
                        index,
                        run.subList(k * run.size() / count, (k + 1) * run.size() / count).stream()
                                .mapToInt(slot -> slot)
                                .toArray());
                int nextPart = last ? index.slots() : runs.get(i + 1).get(0);
                boolean endsPart = k == count - 1 && (last || startsPart(nextPart));
                pieces.add(new Piece(section, hanzi, endsPart, endsPart && last ? nextPart : section.endSlot()));
            }
        }
    }

    /** The fit at the length that suits the glyphs best. Of equally good lengths, it takes the shortest. */
    Fit fit(Records records) {
        Fit best = new Fit(0, Double.NEGATIVE_INFINITY, 0, List.of(), false);
        double points = 0;
        double total = 0;
        List<Section> wrong = new ArrayList<>();
        for (Piece piece : pieces) {
            double agreement = piece.section().agreement(records).orElse(NEUTRAL);
            points += Math.max(-MOST_POINTS, Math.min(MOST_POINTS, agreement - NEUTRAL));
            total += agreement;
            if (piece.hanzi() && agreement < NEUTRAL) {
                wrong.add(piece.section());
            }
            double ending = points + (piece.endsPart() ? PART_END_POINTS : 0);
            if (ending > best.points() && (piece.endsPart() || piece.hanzi())) {
                best = new Fit(piece.end(), ending, total, List.copyOf(wrong), piece.endsPart());
            }
        }
        return best;
    }

    /** The slots to keep of a table that stops at about this one, where its last few may hold something else. */
    int lastAgreeing(Records records, int slots) {
        int end = slots;
        while (end > LAST_FEW && !agrees(records, end - LAST_FEW, end)) {
            end -= LAST_FEW;
        }
        boolean endsWithDump = end == slots && !records.exist(slots + 2);
        return endsWithDump ? end : end - LAST_FEW;
    }

    private boolean agrees(Records records, int first, int end) {
        int[] slots = IntStream.range(first, end)
                .filter(slot -> InkProfile.of(index, slot) > 0)
                .toArray();
        return new Section(index, slots).agreement(records).orElse(0) > NEUTRAL + 1;
    }

    /** The slots whose ink is known, as parts of hanzi and rows of symbols. */
    private List<List<Integer>> runs() {
        List<List<Integer>> runs = new ArrayList<>();
        List<Integer> run = new ArrayList<>();
        for (int slot = 0; slot < index.slots(); slot++) {
            if (InkProfile.of(index, slot) == 0) {
                continue;
            }
            if (run.isEmpty() || startsRun(slot, run.get(0))) {
                run = new ArrayList<>();
                runs.add(run);
            }
            run.add(slot);
        }
        return runs;
    }

    private boolean startsRun(int slot, int startOfRun) {
        boolean hanzi = isHanzi(slot);
        return hanzi != isHanzi(startOfRun)
                || (hanzi ? startsPart(slot) : slot / SYMBOLS_PER_ROW != startOfRun / SYMBOLS_PER_ROW);
    }

    /** Where the parts are mixed, as in Unicode, a table cannot end between them. */
    private boolean startsPart(int slot) {
        return index.isByGbCode()
                && index.order() != SlotOrder.GBK_190
                && PART_STARTS.indexOf(index.characterAt(slot).orElseThrow()) >= 0;
    }

    private boolean isHanzi(int slot) {
        int character = index.characterAt(slot).orElseThrow();
        return character >= '㐀' && character <= 0x9FFF;
    }
}
