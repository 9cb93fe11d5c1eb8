package spibench.devices.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.IntPredicate;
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
        long foreign = countForeign(text, at -> true);
        long common = countForeign(text, at -> isCommon(text, at) && !looksWestern(text, at));
        return !looksLikeBig5(text) && (foreign >= LONG_TEXT ? 4 : 2) * common >= foreign;
    }

    /** Whether a text that was decoded as GB18030 shows no sign of another encoding, however rare its hanzi are. */
    static boolean isPlausiblyChinese(String text) {
        return !looksLikeBig5(text)
                && !looksJapanese(text)
                && !looksCyrillic(text)
                && 2 * countForeign(text, at -> looksWestern(text, at)) <= countForeign(text, at -> true);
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

    /** Counts the characters beyond ASCII whose place in the text passes a test. */
    private static long countForeign(String text, IntPredicate place) {
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) >= 0x80 && !Character.isLowSurrogate(text.charAt(at)))
                .filter(place)
                .count();
    }

    /** About a quarter of a BIG5 text falls on codes that GB18030 leaves to private use. */
    private static boolean looksLikeBig5(String text) {
        return 20 * countForeign(text, at -> Character.getType(text.codePointAt(at)) == Character.PRIVATE_USE)
                > countForeign(text, at -> true);
    }

    /** Shift_JIS reads GB2312's hanzi as half-width kana, so full-width kana alone speak for Japanese. */
    private static boolean looksJapanese(String text) {
        String japanese = new String(text.getBytes(GB18030), Charset.forName("Shift_JIS"));
        return japanese.chars().noneMatch(one -> one >= '\uFF61')
                && japanese.chars().filter(one -> one >= 'ぁ' && one <= 'ヶ').count() >= 2;
    }

    /** The small letters of Windows-1251 lie from E0h, where GB2312 has only rare hanzi. */
    private static boolean looksCyrillic(String text) {
        long pairs =
                countForeign(text, at -> (codeAt(text, at)[0] & 0xFF) >= 0xE0 && (codeAt(text, at)[1] & 0xFF) >= 0xE0);
        return pairs >= 2 && 2 * pairs > countForeign(text, at -> true);
    }

    /** The punctuation and the 3755 frequent hanzi of GB2312. */
    private static boolean isCommon(String text, int at) {
        byte[] code = codeAt(text, at);
        int lead = code[0] & 0xFF;
        return (code[1] & 0xFF) >= 0xA1 && ((lead >= 0xA1 && lead <= 0xA3) || (lead >= 0xB0 && lead <= 0xD7));
    }

    /** Whether the character's bytes read well in Windows-1252: as one accent or sign before ASCII, or as a likely pair. */
    private static boolean looksWestern(String text, int at) {
        byte[] code = codeAt(text, at);
        if (code.length > 2) {
            return !Character.isDefined(text.codePointAt(at));
        }
        String western = new String(code, WESTERN);
        boolean inWord = isAsciiLetter(text, at - 1)
                && isAsciiLetter(text, at + 1)
                && western.chars().allMatch(Character::isLetter);
        boolean inAlphabet = (code[0] & 0xFF) >= 0xB0 && code[1] == code[0] + 1;
        return code[1] >= 0
                || inWord
                || inAlphabet
                || western.chars().allMatch(one -> FREQUENT_WESTERN.indexOf(one) >= 0);
    }

    private static byte[] codeAt(String text, int at) {
        return Character.toString(text.codePointAt(at)).getBytes(GB18030);
    }

    private static boolean isAsciiLetter(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) < 0x80 && Character.isLetter(text.charAt(at));
    }
}
