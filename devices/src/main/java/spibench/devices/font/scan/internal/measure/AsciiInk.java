package spibench.devices.font.scan.internal.measure;

import spibench.devices.font.GlyphIndex;

/** The pattern of light and heavy characters that every ASCII font shares. */
public final class AsciiInk {
    /** From '!' to '~'. */
    public static final int PRINTABLE = 94;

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

    /** How well the records follow the profile, if the first is '!'; 0 if not well enough to be ASCII. */
    public static double match(Records records) {
        return match(records.dump(), records.address(), records.size());
    }

    /** The same without an object, for the loops that try millions of addresses. */
    public static double match(Dump dump, int address, int size) {
        if (!dump.holds(address, PRINTABLE * size) || !CONTRAST.holds(dump, address, size)) {
            return 0;
        }
        double[] ink = new double[PRINTABLE];
        for (int slot = 0; slot < PRINTABLE; slot++) {
            ink[slot] = dump.ink(address + slot * size, size);
        }
        double correlation = Correlation.of(ink, PROFILE);
        return correlation >= LEAST_CORRELATION ? correlation : 0;
    }
}
