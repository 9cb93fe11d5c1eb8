package spibench.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A clock rate. */
public record Frequency(long hertz) implements Comparable<Frequency> {
    private static final Pattern FORM = Pattern.compile("([0-9]{1,10}(?:\\.[0-9]+)?) ?([km]?)(?:hz)?");

    public Frequency {
        if (hertz < 1) {
            throw new InputException(Message.of("A clock must be at least 1 Hz. Write it as 10MHz or 500kHz."));
        }
    }

    public static Frequency megahertz(long megahertz) {
        return new Frequency(megahertz * 1_000_000);
    }

    public static Frequency kilohertz(long kilohertz) {
        return new Frequency(kilohertz * 1_000);
    }

    /** Reads {@code 10MHz}, {@code 7.5M}, {@code 500 kHz} or a plain number of hertz. */
    public static Frequency parse(String text) {
        Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!form.matches()) {
            throw new InputException(Message.of("'{text}' is not a clock rate. Write it as 10MHz or 500kHz.", text));
        }
        int exponent = form.group(2).isEmpty() ? 0 : form.group(2).equals("k") ? 3 : 6;
        return new Frequency(
                new BigDecimal(form.group(1)).movePointRight(exponent).longValue());
    }

    /** The slower of the two. */
    public Frequency atMost(Frequency limit) {
        return hertz <= limit.hertz ? this : limit;
    }

    /** How long this many cycles take, rounded up. */
    public Duration timeOf(long cycles) {
        return Duration.ofNanos((long) Math.ceil(cycles * 1e9 / hertz));
    }

    @Override
    public int compareTo(Frequency other) {
        return Long.compare(hertz, other.hertz);
    }

    @Override
    public String toString() {
        int exponent = hertz >= 1_000_000 ? 6 : hertz >= 1_000 ? 3 : 0;
        String number = BigDecimal.valueOf(hertz, exponent)
                .setScale(2, RoundingMode.DOWN)
                .stripTrailingZeros()
                .toPlainString();
        return number + (exponent == 6 ? " MHz" : exponent == 3 ? " kHz" : " Hz");
    }
}
