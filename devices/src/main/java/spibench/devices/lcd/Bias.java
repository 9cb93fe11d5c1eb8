package spibench.devices.lcd;

import spibench.core.InputException;
import spibench.core.Message;

/**
 * How an HT1621 drives its glass. The glass is made for one setting, and may stay blank with another.
 *
 * @param divisor 2 for 1/2 bias, or 3 for 1/3
 * @param coms how many COM lines the glass has: 2, 3 or 4
 */
public record Bias(int divisor, int coms) {
    /** That of most modules: 1/3 bias and 4 COM lines. */
    public static final Bias USUAL = new Bias(3, 4);

    public Bias {
        if (divisor < 2 || divisor > 3) {
            throw noSuchBias("1/" + divisor);
        }
        if (coms < 2 || coms > 4) {
            throw new InputException(Message.of("An HT1621 drives 2, 3 or 4 COM lines, not {count}.", coms));
        }
    }

    /**
     * Reads {@code 1/2} or {@code 1/3}.
     *
     * @throws InputException for any other text, or a wrong number of COM lines
     */
    public static Bias parse(String fraction, int coms) {
        String bare = fraction.replace(" ", "");
        if (!bare.matches("1/[0-9]")) {
            throw noSuchBias(fraction);
        }
        return new Bias(bare.charAt(2) - '0', coms);
    }

    /** What {@link #parse} reads. */
    public String fraction() {
        return "1/" + divisor;
    }

    LcdCommand command() {
        return LcdCommand.valueOf("BIAS_1_" + divisor + "_COM_" + coms);
    }

    private static InputException noSuchBias(String text) {
        return new InputException(Message.of("There is no bias '{bias}'. Choose 1/2 or 1/3.", text));
    }
}
