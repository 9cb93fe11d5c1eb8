package spibench.devices.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * Judges a reading of bytes that carry no mark of their encoding. Most Western text with an accent or a sign is valid
 * GB18030 too ({@code 25°C} reads as {@code 25癈}), and a few Chinese words in GB2312 are valid UTF-8.
 */
final class EncodingEvidence {
    static final Charset GB18030 = Charset.forName("GB18030");
    static final Charset WESTERN = Charset.forName("windows-1252");

    /** Two of these side by side are likely in a Western text. */
    private static final String FREQUENT_WESTERN = "°±²³µ·¼½¾×÷£¥§©®«»ÄÖÜäöüßéèêàçñÉÈÇ\u00A0";

    /** A long list of hanzi has many rare ones, so less of it must be common. */
    private static final int LONG_TEXT = 40;

    private EncodingEvidence() {}

    /** Whether a text that was decoded as GB18030 is mostly everyday Chinese, and so cannot well be anything else. */
    static boolean isClearlyChinese(String text) {
        int foreign = 0;
        int common = 0;
        int unassigned = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if (character >= 0x80) {
                foreign++;
                common += isCommon(character, isAsciiLetter(text, at - 1) || isAsciiLetter(text, at + 1)) ? 1 : 0;
                unassigned += Character.getType(character) == Character.PRIVATE_USE ? 1 : 0;
            }
        }
        // About a quarter of a BIG5 text falls on codes that GB18030 leaves to private use.
        return 20 * unassigned <= foreign && (foreign >= LONG_TEXT ? 4 : 2) * common >= foreign;
    }

    /** Whether valid UTF-8 could be GB2312: it has only two-byte sequences, and they go beyond Latin-1. */
    static boolean couldBeGb2312(String utf8) {
        int highest = utf8.chars().max().orElse(0);
        if (highest <= 0xFF || highest >= 0x800) {
            return false;
        }
        String chinese = new String(utf8.getBytes(StandardCharsets.UTF_8), GB18030);
        return Charset.forName("GB2312").newEncoder().canEncode(chinese) && isClearlyChinese(chinese);
    }

    /** Whether it has what ordinary text does not: an unassigned code, a phonetic sign, or a stray combining mark. */
    static boolean isUnlikely(String text) {
        return IntStream.range(0, text.length()).anyMatch(at -> {
            char character = text.charAt(at);
            boolean combining = character >= 0x300 && character <= 0x36F;
            return !Character.isDefined(character)
                    || (character >= 0x250 && character <= 0x2FF)
                    || (combining && !isAsciiLetter(text, at - 1));
        });
    }

    /** The punctuation and the 3755 frequent hanzi of GB2312, unless the two bytes also look like Western text. */
    private static boolean isCommon(int character, boolean besideLetter) {
        byte[] code = Character.toString(character).getBytes(GB18030);
        int lead = code[0] & 0xFF;
        int trail = code[1] & 0xFF;
        if (code.length != 2 || trail < 0xA1 || !((lead >= 0xA1 && lead <= 0xA3) || (lead >= 0xB0 && lead <= 0xD7))) {
            return false;
        }
        String western = new String(code, WESTERN);
        boolean inWord = besideLetter && western.chars().allMatch(Character::isLetter);
        boolean inAlphabet = lead >= 0xB0 && trail == lead + 1;
        return !inWord && !inAlphabet && !western.chars().allMatch(one -> FREQUENT_WESTERN.indexOf(one) >= 0);
    }

    private static boolean isAsciiLetter(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) < 0x80 && Character.isLetter(text.charAt(at));
    }
}
