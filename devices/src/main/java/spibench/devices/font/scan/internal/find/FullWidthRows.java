package spibench.devices.font.scan.internal.find;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.devices.Range;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.scan.internal.measure.Correlation;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Formats;
import spibench.devices.font.scan.internal.measure.InkProfile;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Section;

/**
 * Every Chinese font has full-width digits, and most have all of ASCII in row A3. If the font itself was not
 * recognised, that row looks like a small font of its own. This tells the two apart by what lies around the row.
 */
public final class FullWidthRows {
    private static final int ROW = 94;

    /** Rows A1 and A2 come before the full-width '！'. */
    private static final int SLOTS_BEFORE = 2 * ROW;

    /** Both rows agree this well in real fonts, and together next to never by chance. */
    private static final double LEAST_AGREEMENT = 3;

    /** Rows A1 to A9. */
    private static final int SYMBOL_SLOTS = 9 * ROW;

    /** Slots are judged in blocks of this many. */
    private static final int BLOCK = 64;

    /** A block holds at least so many glyphs. A BIG5 font may have 34 blank slots for the unused codes of each row. */
    private static final int FEWEST_GLYPHS = 24;

    /** The hanzi start within so many blocks of the row in GB2312, GBK, BIG5 and JIS. */
    private static final int REACH = 48;

    /** A run is so many blocks, of which nearly all hold hanzi. */
    private static final int RUN = 14;

    private static final int LEAST_IN_RUN = 11;

    /** Well over three in four hanzi are within this factor of the mean ink. */
    private static final double EVEN_FACTOR = 1.6;

    /** Hanzi have more than this many times the ink of the digits of their font. */
    private static final double HEAVIER = 1.1;

    /** Or, where the digits are bold, more than this share of their bits set. */
    private static final double DENSITY = 0.2;

    /** Hanzi that fill their cells have no margins, and reach about 0.5. Noise passes in one block of twenty. */
    private static final double LEAST_REGULARITY = 0.3;

    private final Dump dump;
    private final List<Section> rowsBefore;

    public FullWidthRows(Dump dump) {
        this.dump = dump;
        GlyphIndex index = GlyphIndex.of(SlotOrder.GB2312);
        this.rowsBefore = Stream.of(0, ROW)
                .map(first -> new Section(
                        index,
                        IntStream.range(first, first + ROW)
                                .filter(slot -> InkProfile.of(index, slot) > 0)
                                .toArray()))
                .toList();
    }

    /** The Chinese font of which the candidate is a row, as far as it lies in this part of the dump. */
    public Optional<Range> fontAround(Candidate candidate, Range part) {
        GlyphFormat format = candidate.format();
        if (format.proportional() || !Formats.mayHoldHanzi(format)) {
            return Optional.empty();
        }
        Records digits = candidate
                .records(dump, candidate.bestAddress())
                .from(candidate.index().slotOf('0').orElseThrow());
        Records symbols = digits.from('!' - '0' - SLOTS_BEFORE);
        boolean afterSymbols = rowsBefore.stream().allMatch(row -> row.roughAgreement(symbols) >= LEAST_AGREEMENT);
        Optional<Range> hanzi = hanziAround(digits, part);
        if (!afterSymbols && hanzi.isEmpty()) {
            return Optional.empty();
        }
        Range rows = afterSymbols
                ? Range.between(Math.max(0, symbols.address()), symbols.addressOf(SYMBOL_SLOTS))
                : candidate.at(candidate.lowestAddress()).range();
        return Optional.of(part.intersection(Range.between(
                Math.min(rows.start(), hanzi.orElse(rows).start()),
                Math.max(rows.end(), hanzi.orElse(rows).end()))));
    }

    /** The long runs of hanzi that lie near these digits, from the first to the last. */
    private Optional<Range> hanziAround(Records digits, Range part) {
        double least = Math.min(
                HEAVIER * IntStream.range(0, 10).map(digits::ink).average().orElseThrow(),
                DENSITY * Byte.SIZE * digits.size());
        IntPredicate holdsHanzi = block -> digits.addressOf(block * BLOCK) >= part.start()
                && digits.addressOf((block + 1) * BLOCK + 1) <= part.end()
                && holdsHanzi(digits.from(block * BLOCK), least);
        int before = lastBlock(holdsHanzi, -1);
        int after = lastBlock(holdsHanzi, 1);
        return before == after
                ? Optional.empty()
                : Optional.of(Range.between(digits.addressOf(before * BLOCK), digits.addressOf((after + 1) * BLOCK)));
    }

    /** The last block of the last run of hanzi in one direction; 0 if there is no run. */
    private static int lastBlock(IntPredicate holdsHanzi, int direction) {
        int last = 0;
        int recent = 0;
        for (int block = direction; Math.abs(block - last) <= REACH + RUN; block += direction) {
            recent = (recent << 1 | (holdsHanzi.test(block) ? 1 : 0)) & ((1 << RUN) - 1);
            if ((recent & 1) == 1 && Integer.bitCount(recent) >= LEAST_IN_RUN) {
                last = block;
            }
        }
        return last;
    }

    /** Hanzi are heavy and about equally so, and their margins lie at the same place in every record. */
    private static boolean holdsHanzi(Records block, double leastInk) {
        int[] inks =
                IntStream.range(0, BLOCK).map(block::ink).filter(ink -> ink > 0).toArray();
        double mean = IntStream.of(inks).average().orElse(0);
        long even = IntStream.of(inks)
                .filter(ink -> ink < mean * EVEN_FACTOR && ink > mean / EVEN_FACTOR)
                .count();
        return mean > leastInk
                && inks.length >= FEWEST_GLYPHS
                && 4 * even > 3L * inks.length
                && Correlation.of(inkByOffset(block), inkByOffset(block.from(BLOCK / 2))) >= LEAST_REGULARITY;
    }

    /** For each byte of a record, its ink summed over half a block. */
    private static double[] inkByOffset(Records records) {
        double[] ink = new double[records.size()];
        for (int i = 0; i < BLOCK / 2 * ink.length; i++) {
            ink[i % ink.length] += records.dump().ink(records.address() + i, 1);
        }
        return ink;
    }
}
