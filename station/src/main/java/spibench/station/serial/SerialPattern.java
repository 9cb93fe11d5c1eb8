package spibench.station.serial;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import spibench.core.InputException;
import spibench.core.Message;

/** Serials that a scanner or another system gives, one for each unit. */
public record SerialPattern(Pattern pattern, int length) implements Source {
    static SerialPattern parse(String text, int length) {
        try {
            return new SerialPattern(Pattern.compile(text), length);
        } catch (PatternSyntaxException wrong) {
            throw new InputException(
                    Message.of("'{text}' is not a regular expression: {reason}.", text, wrong.getDescription()));
        }
    }

    /**
     * The serial in what was scanned, without the spaces and control characters that scanners put around it.
     *
     * @throws InputException if it does not match or does not fit
     */
    public String check(String scanned) {
        String serial = scanned.replaceAll("^[\\s\\p{Cc}\\uFEFF]+|[\\s\\p{Cc}]+$", "");
        if (!Encoding.Text.isPrintable(serial) || !resembles(serial)) {
            throw new InputException(Message.of(
                            "'{text}' is not a serial of this product: it does not match {pattern}.", serial, pattern)
                    .then("Scan the unit's serial label."));
        }
        if (serial.length() > length) {
            throw new InputException(Message.of(
                    "The serial {serial} is longer than its field, whose length is {length}. Check the label, or raise the recipe's length.",
                    serial,
                    length));
        }
        return serial;
    }

    @Override
    public boolean resembles(String text) {
        return pattern.matcher(text).matches();
    }

    @Override
    public Message describe() {
        return Message.of("scanned or given, matching {pattern}", pattern);
    }
}
