package spibench.devices.font.scan.internal.measure;

import spibench.devices.files.Resources;
import spibench.devices.font.GlyphIndex;

/**
 * How much ink each character has at 16 dots. Faces differ, but 一 is light and 藏 is heavy in all of them, so the rise
 * and fall of ink along a table shows which characters it holds.
 */
public final class InkProfile {
    /** A line of the resource is a code point in hex, a space, and a letter for it and each that follows. */
    static final String RESOURCE = "ink.txt";

    /** The letter for no ink. Each later letter stands for {@link #DOTS_PER_STEP} more dots. */
    static final char NONE = '#';

    static final int DOTS_PER_STEP = 3;

    private static final byte[] STEPS = parse(Resources.text(InkProfile.class, RESOURCE));

    private InkProfile() {}

    /** The ink of the character in a slot, in steps; 0 if there is no character or its ink is unknown. */
    public static int of(GlyphIndex index, int slot) {
        int character = index.characterAt(slot).orElse(0);
        return character < STEPS.length ? STEPS[character] : 0;
    }

    private static byte[] parse(String text) {
        byte[] steps = new byte[Character.MAX_VALUE + 1];
        text.lines().forEach(line -> {
            int letters = line.indexOf(' ') + 1;
            int first = Integer.parseInt(line, 0, letters - 1, 16);
            for (int at = letters; at < line.length(); at++) {
                steps[first + at - letters] = (byte) (line.charAt(at) - NONE);
            }
        });
        return steps;
    }
}
