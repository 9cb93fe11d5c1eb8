package spibench.devices.font.scan.internal.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import spibench.devices.font.GlyphIndex;

/** The pattern of light and heavy characters that every ASCII font shares. */
public final class AsciiInk {
    /** From '!' to '~'. */
    public static final int PRINTABLE = 94;

    /** From '!' to 'z', where many small fonts stop. */
    public static final int TO_Z = 90;

    /** The ink of '!' to '~', averaged over a hundred fonts; 5 is an average character. */
    private static final double[] PROFILE =
            "3287881443311136466667477224344968576577447498768765669656434221564654763464755663545465544342"
                    .chars()
                    .mapToDouble(digit -> digit - '0')
                    .toArray();

    /** Real fonts correlate by 0.85 or more, and by about 0.7 when the address is a little off. Chance gives 0.1. */
    private static final double LEAST_CORRELATION = 0.6;

    /** A quick test that spares nearly all of a dump the correlation. */
    private static final InkContrast CONTRAST = new InkContrast(GlyphIndex.ascii('!', PRINTABLE), "-.`,_^", "M@BWR8");

    private AsciiInk() {}

    /** Whether light glyphs follow the 'z', as they do from '{' to '~', if the first record is '!'. */
    public static boolean goesOnAfterZ(Records records) {
        int heavy = Math.max(records.ink('M' - '!'), records.ink('@' - '!'));
        return records.exist(PRINTABLE)
                && IntStream.range(TO_Z, PRINTABLE).allMatch(slot -> records.ink(slot) < heavy)
                && IntStream.range(TO_Z, PRINTABLE).anyMatch(slot -> records.ink(slot) > 0);
    }

    /** How well the characters of a run follow the profile, from -1 to 1, if the first record is '!'. */
    public static double correlation(Records records, char first, char last) {
        return Correlation.of(
                IntStream.rangeClosed(first - '!', last - '!')
                        .mapToDouble(records::ink)
                        .toArray(),
                Arrays.copyOfRange(PROFILE, first - '!', last - '!' + 1));
    }

    /** How well the records follow the profile, if the first is '!'; 0 if not well enough to be ASCII. */
    public static double match(Dump dump, int address, int size) {
        if (!dump.holds(address, TO_Z * size) || !CONTRAST.holds(dump, address, size)) {
            return 0;
        }
        double[] ink = new double[TO_Z];
        for (int slot = 0; slot < TO_Z; slot++) {
            ink[slot] = dump.ink(address + slot * size, size);
        }
        double correlation = Correlation.of(ink, Arrays.copyOf(PROFILE, TO_Z));
        return correlation >= LEAST_CORRELATION ? correlation : 0;
    }
}
