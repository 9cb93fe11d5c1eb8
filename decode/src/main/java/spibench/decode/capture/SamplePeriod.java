package spibench.decode.capture;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * How coarse a capture's times are. A time between two edges is wrong by less than this.
 *
 * @param stated whether the file or the user gave it; otherwise it is the coarsest grid that the edges lie on
 */
public record SamplePeriod(long picos, boolean stated) {
    private static final Pattern RATE = Pattern.compile(
            "(?i)\\s*(\\d{1,12}(?:\\.\\d{1,12})?(?:e\\+?\\d{1,2})?)\\s*([kmg]?)\\s*(?:hz|sa?/s|sps)?\\b.*");
    private static final int EDGES_TO_JUDGE_BY = 20_000;

    /** The first digits of the sample rates that analysers offer. */
    private static final double[] USUAL_RATES = {1, 1.2, 1.25, 1.5, 1.6, 2, 2.4, 2.5, 3, 3.2, 4, 4.8, 5, 6, 6.25, 8};

    /** Exports round their times to this or finer. */
    private static final long COARSEST_ROUNDING = 10_000;

    static SamplePeriod ofRate(double hertz) {
        return new SamplePeriod((long) Math.ceil(Times.SECOND / hertz), true);
    }

    /** The samples a second in a text that starts as {@code 25 MHz} or {@code 1e+08Hz} does. */
    static OptionalDouble parseRate(String text) {
        Matcher rate = RATE.matcher(text);
        if (!rate.matches()) {
            return OptionalDouble.empty();
        }
        int prefix = rate.group(2).isEmpty() ? 0 : "kmgKMG".indexOf(rate.group(2)) % 3 + 1;
        double hertz = new BigDecimal(rate.group(1)).movePointRight(3 * prefix).doubleValue();
        return hertz >= 1 && hertz <= Times.SECOND ? OptionalDouble.of(hertz) : OptionalDouble.empty();
    }

    /** For times that were rounded to {@code rounding} picoseconds after they were sampled at this rate. */
    static Optional<SamplePeriod> ofRate(OptionalDouble hertz, long rounding) {
        return hertz.stream().boxed().findFirst().map(rate -> {
            long period = ofRate(rate).picos;
            return new SamplePeriod(period % rounding == 0 ? period : period + rounding, true);
        });
    }

    /** At 24 MHz, times in nanoseconds have no common divisor, so the usual rates are tried as well. */
    static SamplePeriod guess(List<Channel> channels) {
        long[] steps = steps(channels);
        long grid = Arrays.stream(steps)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        for (double decade = 1e4; grid > 0 && grid <= COARSEST_ROUNDING && decade <= 1e9; decade *= 10) {
            for (double digits : USUAL_RATES) {
                double period = Times.SECOND / (digits * decade);
                if (period >= 8 * grid && Arrays.stream(steps).allMatch(step -> fits(step, period, grid))) {
                    return new SamplePeriod((long) Math.ceil(period) + grid, false);
                }
            }
        }
        return new SamplePeriod(grid, false);
    }

    private static boolean fits(long step, double period, long rounding) {
        return Math.abs(step - Math.max(1, Math.round(step / period)) * period) <= rounding;
    }

    /** The different times from one edge to the next, on any channel. */
    private static long[] steps(List<Channel> channels) {
        int each = Math.max(100, 8 * EDGES_TO_JUDGE_BY / Math.max(8, channels.size()));
        long[] times = channels.stream()
                .flatMapToLong(
                        channel -> LongStream.generate(channel.cursor()::next).limit(Math.min(channel.edges(), each)))
                .sorted()
                .toArray();
        return LongStream.range(1, times.length)
                .map(i -> times[(int) i] - times[(int) i - 1])
                .filter(step -> step > 0)
                .distinct()
                .toArray();
    }
}
