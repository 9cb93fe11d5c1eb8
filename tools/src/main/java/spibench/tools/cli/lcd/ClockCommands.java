package spibench.tools.cli.lcd;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import spibench.core.FailureCode;
import spibench.core.SpibenchException;
import spibench.devices.bench.Verdict;
import spibench.devices.lcd.ClockCheck;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.TimerRate;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.lcd.LcdSession;
import spibench.tools.usecase.lcd.LcdSetup;

/** {@code lcd timer} and {@code watchdog}. */
final class ClockCommands {
    private ClockCommands() {}

    /** A measurement on IRQ#. */
    abstract static class Measure extends LcdAction {
        @Option(
                names = "--rate",
                paramLabel = "HZ",
                description = "The time base: 1, 2, 4 ... 128, or f1 to f128. Default: 32.")
        private @Nullable String rateText;

        abstract ClockCheck measure(Gn1622 chip, TimerRate rate);

        @Override
        final Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
            TimerRate rate = rateText == null ? TimerRate.DEFAULT : TimerRate.parse(rateText);
            return session -> {
                ClockCheck check = measure(session.chip(), rate);
                Timed report = Timed.of(rate, check);
                return check.passed()
                        ? report
                        : new Failed(
                                report,
                                new SpibenchException(
                                        FailureCode.CLOCK_CHECK_FAILED,
                                        check.finding().message()));
            };
        }

        @Override
        final boolean drawsDisplay() {
            return false;
        }
    }

    @Command(
            name = "timer",
            description = "Measure the time base against the RC oscillator's tolerance. Needs IRQ#.",
            footer = {"  spibench lcd timer", "  spibench lcd timer --rate 128 --json"})
    static final class Timer extends Measure {
        @Override
        ClockCheck measure(Gn1622 chip, TimerRate rate) {
            return chip.measureTimeBase(rate);
        }
    }

    @Command(
            name = "watchdog",
            description = "Let the watchdog run out, time it, and check that it can be cleared. Needs IRQ#.",
            footer = {"  spibench lcd watchdog", "  spibench lcd watchdog --rate f4"})
    static final class Watchdog extends Measure {
        @Override
        ClockCheck measure(Gn1622 chip, TimerRate rate) {
            return chip.measureWatchdog(rate);
        }
    }

    private record Timed(
            int rate,
            Verdict verdict,
            @Nullable Double measuredMs,
            double nominalMs,
            double shortestMs,
            double longestMs,
            String detail)
            implements Report {
        static Timed of(TimerRate rate, ClockCheck check) {
            return new Timed(
                    rate.hertz(),
                    check.finding().verdict(),
                    check.measured().map(Timed::millis).orElse(null),
                    millis(check.nominal()),
                    millis(check.shortest()),
                    millis(check.longest()),
                    CommandWording.of(check.finding().message()));
        }

        private static double millis(Duration time) {
            return time.toNanos() / 1e6;
        }

        /** A failure's detail is its error message. */
        @Override
        public void print(PrintWriter out) {
            if (verdict == Verdict.PASS) {
                out.println("Passed at F" + rate + ". " + detail);
            }
        }
    }
}
