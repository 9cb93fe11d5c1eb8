package spibench.decode.capture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import spibench.core.InputException;
import spibench.core.Message;

/** Reads and writes times, which are kept in picoseconds. */
public final class Times {
    static final long SECOND = 1_000_000_000_000L;

    /** About eleven days either side of zero. The simulated parts' arithmetic is safe up to here. */
    static final long LATEST = 1_000_000 * SECOND;

    private static final int SECOND_EXPONENT = 12;
    private static final int LARGEST_SCALE = 60;
    private static final Map<String, Integer> EXPONENTS =
            Map.of("s", 12, "sec", 12, "ms", 9, "us", 6, "µs", 6, "μs", 6, "ns", 3, "ps", 0, "fs", -3);
    private static final Map<String, String> FULL_NAMES = Map.of(
            "seconds", "s", "milliseconds", "ms", "microseconds", "us", "nanoseconds", "ns", "picoseconds", "ps");

    private Times() {}

    /**
     * Reads a time such as {@code 12.5ms}. A bare number is in seconds.
     *
     * @throws InputException if it is no time
     */
    public static long parse(String text) {
        return parse(text, SECOND_EXPONENT)
                .orElseThrow(() -> new InputException(
                        Message.of("'{text}' is not a time. Write it as 1.5s, 20ms or 300us.", text)));
    }

    /** As in {@code 3.34 us}, in the largest unit that leaves a whole part. */
    public static String format(long picos) {
        long size = Math.abs(picos);
        String unit = size >= SECOND || size == 0 ? "s" : size >= 1e9 ? "ms" : size >= 1e6 ? "us" : "ns";
        int exponent = exponentOf(unit).orElseThrow();
        return BigDecimal.valueOf(picos, exponent)
                        .setScale(Math.max(2, exponent - 3), RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                + " " + unit;
    }

    public static double seconds(long picos) {
        return picos / (double) SECOND;
    }

    /** The power of ten that turns this unit into picoseconds. */
    static OptionalInt exponentOf(String unit) {
        String name = unit.toLowerCase(Locale.ROOT);
        Integer exponent = EXPONENTS.get(FULL_NAMES.getOrDefault(name, name));
        return exponent == null ? OptionalInt.empty() : OptionalInt.of(exponent);
    }

    /** Takes a decimal comma and spaces between digits too. A number without a unit has the given exponent. */
    static OptionalLong parse(String text, int usualExponent) {
        int end = text.length();
        while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
            end--;
        }
        OptionalInt exponent = end == text.length() ? OptionalInt.of(usualExponent) : exponentOf(text.substring(end));
        if (exponent.isEmpty() || end > LARGEST_SCALE) {
            return OptionalLong.empty();
        }
        try {
            BigDecimal number = new BigDecimal(text.substring(0, end)
                    .replace(" ", "")
                    .replace("\u00A0", "")
                    .replace(',', '.'));
            if (Math.abs((long) number.scale()) > LARGEST_SCALE) {
                return OptionalLong.empty();
            }
            long picos = number.scaleByPowerOfTen(exponent.getAsInt())
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValueExact();
            return picos >= -LATEST && picos <= LATEST ? OptionalLong.of(picos) : OptionalLong.empty();
        } catch (NumberFormatException | ArithmeticException notATime) {
            return OptionalLong.empty();
        }
    }
}
