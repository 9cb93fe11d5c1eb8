package spibench.core;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Addresses and sizes as people write them. */
public final class Numbers {
    public static final int KIB = 1 << 10;
    public static final int MIB = 1 << 20;

    private static final Pattern FORMS = Pattern.compile(
            "0x(?<prefixed>[0-9a-f]+)|(?<suffixed>[0-9a-f]+)h|(?<decimal>[0-9]+) ?(?:(?<unit>[kmg])(?:i?b)?)?");

    private Numbers() {}

    /** Reads {@code 4096}, {@code 0x1F000}, {@code 1F000h} or a size such as {@code 64K}. */
    public static long parse(String text) {
        Matcher form = FORMS.matcher(text.strip().toLowerCase(Locale.ROOT).replace("_", ""));
        if (!form.matches()) {
            throw new InputException((text.matches("\\s*-[0-9].*")
                            ? Message.of("'{text}' is negative, which it cannot be here.", text)
                            : Message.of("'{text}' is not a number.", text))
                    .then("Write it as 4096, 0x1000, 1000h or 4K."));
        }
        try {
            if (form.group("decimal") == null) {
                return Long.parseLong(Objects.requireNonNullElse(form.group("prefixed"), form.group("suffixed")), 16);
            }
            int shift = form.group("unit") == null ? 0 : 10 * (1 + "kmg".indexOf(form.group("unit")));
            return Math.multiplyExact(Long.parseLong(form.group("decimal")), 1L << shift);
        } catch (NumberFormatException | ArithmeticException overflow) {
            throw tooLarge(text).causedBy(overflow);
        }
    }

    /** As {@link #parse}, for an offset that may have a minus sign. */
    public static long parseSigned(String text) {
        return text.startsWith("-") ? -parse(text.substring(1)) : parse(text);
    }

    /** As {@link #parse}, for a number that must fit an {@code int}. */
    public static int parseInt(String text) {
        long value = parse(text);
        if (value > Integer.MAX_VALUE) {
            throw tooLarge(text);
        }
        return (int) value;
    }

    private static InputException tooLarge(String text) {
        return new InputException(Message.of("'{text}' is too large. Check its digits and its unit.", text));
    }

    /** An address such as {@code 0x07F000}. */
    public static String address(long address) {
        String digits = Long.toHexString(address).toUpperCase(Locale.ROOT);
        return "0x" + "0".repeat(Math.max(0, 6 - digits.length())) + digits;
    }

    /** An opcode or a register's value, as datasheets write it: {@code 9Fh}. */
    public static String hexByte(int value) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value) + "h";
    }

    /** An exact size: {@code 4 MiB}, {@code 512 KiB} or {@code 5000 bytes}. */
    public static String size(long bytes) {
        if (bytes > 0 && bytes % MIB == 0) {
            return bytes / MIB + " MiB";
        }
        return bytes > 0 && bytes % KIB == 0 ? bytes / KIB + " KiB" : count(bytes, "byte");
    }

    /** As {@link #size}, as a fact of a message that may be translated. */
    public static Message sizeMessage(long bytes) {
        return bytes > 0 && bytes % KIB == 0
                ? Message.verbatim(size(bytes))
                : Message.count(bytes, "{count} byte", "{count} bytes");
    }

    /** A count with its noun: {@code 1 page}, {@code 3 pages}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
