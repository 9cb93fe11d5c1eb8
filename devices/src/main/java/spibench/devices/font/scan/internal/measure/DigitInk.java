package spibench.devices.font.scan.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What ten records of digits have in common in every layout: how much ink each has, and how much of it each two share.
 * The figures are means over DejaVu's faces, and over DSEG's seven-segment ones.
 */
public final class DigitInk {
    private static final int DIGITS = 10;

    /** The ink of '0' to '9', in tenths of that of '8'. */
    private static final List<double[]> INK =
            List.of(new double[] {9, 6, 8, 8, 8, 8, 9, 6, 10, 9}, new double[] {8, 3, 7, 7, 6, 7, 9, 5, 10, 9});

    /** The tenths of their ink that '0' shares with '1' to '9', then '1' with '2' to '9', and so on. */
    private static final List<double[]> SHARED = Stream.of(
                    "356567387544435447454666475577454547477376447", "477578798256226448467487687689657779689598779")
            .map(tenths -> tenths.chars().mapToDouble(digit -> digit - '0').toArray())
            .toList();

    /** The least ink that each digit has in any face, in twentieths of that of '8'. */
    private static final int[] LEAST = {13, 3, 9, 9, 8, 9, 13, 5, 20, 13};

    /** The most. */
    private static final int[] MOST = {26, 19, 25, 25, 25, 25, 26, 19, 20, 26};

    /** The digits whose limits are narrowest come first. */
    private static final int[] ORDER = {1, 7, 6, 9, 0, 2, 3, 4, 5};

    private static final double LEAST_INK_CORRELATION = 0.65;

    /** '6' and '9' share at least this much with '8', and so much more than '1' does. */
    private static final double LEAST_SHARED = 0.45;

    private static final double LEAST_LEAD = 0.1;

    /** The runs of set bits in an '8', over the root of its bytes. A solid face has about 8. */
    private static final double MOST_RUNS = 14;

    private DigitInk() {}

    /** A quick test of the amounts of ink. It takes no object, since millions of addresses are tried. */
    public static boolean isPlausible(Dump dump, int address, int size) {
        int eight = dump.ink(address + 8 * size, size);
        for (int digit : ORDER) {
            int ink = 20 * dump.ink(address + digit * size, size);
            if (ink <= LEAST[digit] * eight || ink >= MOST[digit] * eight) {
                return false;
            }
        }
        return 4 * Math.abs(dump.ink(address + 6 * size, size) - dump.ink(address + 9 * size, size)) <= eight;
    }

    /** As {@link #sharing}, but 0 if a quicker test already fails. */
    public static double match(Records records) {
        double six = records.sharedInk(6, 8);
        if (six < LEAST_SHARED) {
            return 0;
        }
        double round = Math.min(six, records.sharedInk(8, 9));
        if (round < LEAST_SHARED || round - records.sharedInk(1, 8) < LEAST_LEAD) {
            return 0;
        }
        double[] ink = new double[DIGITS];
        Arrays.setAll(ink, records::ink);
        if (best(ink, INK) < LEAST_INK_CORRELATION) {
            return 0;
        }
        // A large digit has no more strokes than a small one, unlike as many bytes of small glyphs or other data.
        return records.runs(8) <= MOST_RUNS * Math.sqrt(records.size()) ? sharing(records) : 0;
    }

    /** How well the shared ink follows that of digits, up to 1. */
    public static double sharing(Records records) {
        double[] shared = new double[DIGITS * (DIGITS - 1) / 2];
        int pair = 0;
        for (int one = 0; one < DIGITS; one++) {
            for (int other = one + 1; other < DIGITS; other++) {
                shared[pair++] = records.sharedInk(one, other);
            }
        }
        return best(shared, SHARED);
    }

    private static double best(double[] found, List<double[]> styles) {
        double best = 0;
        for (double[] style : styles) {
            best = Math.max(best, Correlation.of(found, style));
        }
        return best;
    }
}
