package spibench.devices.chip;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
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

    /** Written out, since the generated one costs every command some tens of milliseconds at its first use. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JedecId id && id.value == value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits(value).substring(2);
    }
}
