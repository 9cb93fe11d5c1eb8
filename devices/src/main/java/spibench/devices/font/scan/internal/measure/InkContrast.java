package spibench.devices.font.scan.internal.measure;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import spibench.devices.font.GlyphIndex;

/** Pairs of slots, of which the first has clearly less ink than the second in every font. */
public final class InkContrast {
    /** A light character has under three quarters of its partner's ink. Records of noise differ far less. */
    private static final int LIGHT_QUARTERS = 3;

    /** One pair may fail, and one more for each so many tried: fonts have quirks, and dumps have lost bytes. */
    private static final int PAIRS_PER_MISS = 8;

    private final int[] light;
    private final int[] heavy;
    private final int firstSlot;
    private final int slots;

    /** Pairs the characters of two strings. The clearest pairs should come first, since most tests end there. */
    public InkContrast(GlyphIndex index, String lightCharacters, String heavyCharacters) {
        light = slotsOf(index, lightCharacters);
        heavy = slotsOf(index, heavyCharacters);
        IntSummaryStatistics all =
                IntStream.concat(Arrays.stream(light), Arrays.stream(heavy)).summaryStatistics();
        firstSlot = all.getMin();
        slots = all.getMax() + 1 - firstSlot;
    }

    /** Whether the pairs differ as they should. It takes no object, since millions of addresses are tried. */
    public boolean holds(Dump dump, int address, int size) {
        if (!dump.holds(address + firstSlot * size, slots * size)) {
            return false;
        }
        int misses = 0;
        for (int i = 0; i < light.length; i++) {
            int lightInk = dump.ink(address + light[i] * size, size);
            int heavyInk = dump.ink(address + heavy[i] * size, size);
            if (4 * lightInk >= LIGHT_QUARTERS * heavyInk && ++misses > 1 + i / PAIRS_PER_MISS) {
                return false;
            }
        }
        return true;
    }

    private static int[] slotsOf(GlyphIndex index, String characters) {
        return characters.chars().map(c -> index.slotOf(c).orElseThrow()).toArray();
    }
}
