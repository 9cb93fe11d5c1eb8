package spibench.devices.chip;

import java.util.HexFormat;
import spibench.core.InputException;
import spibench.core.Message;

/** The three bytes that a chip answers to 9Fh: its maker, then its type and capacity. */
public record JedecId(int value) {
    /** Reads six hex digits, as in {@code ef4016}. */
    public static JedecId parse(String text) {
        if (!text.matches("\\p{XDigit}{6}")) {
            throw new InputException(
                    Message.of("'{text}' is not a JEDEC ID. Write six hex digits, as in \"ef4016\".", text));
        }
        return new JedecId(Integer.parseInt(text, 16));
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits(value).substring(2);
    }
}
