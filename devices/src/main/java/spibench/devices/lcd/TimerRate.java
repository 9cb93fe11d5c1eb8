package spibench.devices.lcd;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * A setting of the time base. The watchdog runs out after four of its periods.
 *
 * @param hertz a power of two from 1 to 128
 */
public record TimerRate(int hertz) {
    /** Quick to measure, yet slow enough for any bridge to sample finely. */
    public static final TimerRate DEFAULT = new TimerRate(32);

    public TimerRate {
        if (Integer.bitCount(hertz) != 1 || hertz < 1 || hertz > 128) {
            throw unknown(Integer.toString(hertz));
        }
    }

    /**
     * Reads {@code 32}, {@code 32Hz} or the command's name, {@code f32}.
     *
     * @throws InputException if the chip has no such rate
     */
    public static TimerRate parse(String text) {
        Matcher form = Pattern.compile("(?i)f?([0-9]{1,3}) ?(?:hz)?").matcher(text.strip());
        if (!form.matches()) {
            throw unknown(text);
        }
        return new TimerRate(Integer.parseInt(form.group(1)));
    }

    Duration period() {
        return Duration.ofSeconds(1).dividedBy(hertz);
    }

    LcdCommand command() {
        return LcdCommand.valueOf("F" + hertz);
    }

    private static InputException unknown(String text) {
        return new InputException(
                Message.of("The time base has no rate '{rate}'. Choose from 1, 2, 4, 8, 16, 32, 64 and 128 Hz.", text));
    }
}
