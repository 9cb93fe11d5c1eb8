package spibench.station.serial;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;

/** Text with one number in it, in printf's notation: {@code SN%06d}, {@code %08X}. */
record SerialFormat(String prefix, int width, char conversion, String suffix) {
    private static final Pattern FORM = Pattern.compile("((?:[^%]|%%)*+)%(?:0([1-9][0-9]?))?([dxX])((?:[^%]|%%)*+)");

    static SerialFormat parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!Encoding.Text.isPrintable(text) || !form.matches()) {
            throw new InputException(Message.of(
                    "'{text}' is not a serial format. Write ASCII text with one number in it, as in \"SN%06d\" or \"%08X\".",
                    text));
        }
        return new SerialFormat(
                form.group(1).replace("%%", "%"),
                form.group(2) == null ? 0 : Integer.parseInt(form.group(2)),
                form.group(3).charAt(0),
                form.group(4).replace("%%", "%"));
    }

    String format(long number) {
        String digits = Long.toString(number, conversion == 'd' ? 10 : 16);
        return prefix
                + "0".repeat(Math.max(0, width - digits.length()))
                + (conversion == 'X' ? digits.toUpperCase(Locale.ROOT) : digits)
                + suffix;
    }

    boolean matches(String text) {
        return text.matches(
                Pattern.quote(prefix) + (conversion == 'd' ? "[0-9]+" : "\\p{XDigit}+") + Pattern.quote(suffix));
    }

    /** The same for every width, so that a counter goes on counting when its field is widened. */
    String family() {
        return prefix + "%" + conversion + suffix;
    }

    /** The largest number whose text is no longer than this. */
    long largestIn(int length) {
        int digits = length - prefix.length() - suffix.length();
        BigInteger limit =
                BigInteger.valueOf(conversion == 'd' ? 10 : 16).pow(digits).subtract(BigInteger.ONE);
        return limit.min(BigInteger.valueOf(Long.MAX_VALUE - 1)).longValueExact();
    }
}
