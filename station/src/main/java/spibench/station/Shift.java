package spibench.station;

import java.util.List;
import spibench.core.InputException;
import spibench.core.Message;

/** Who is at the station and which lot is being made. Either may be empty. */
public record Shift(String operator, String lot) {
    private static final int LONGEST = 200;

    public Shift {
        for (String text : List.of(operator, lot)) {
            if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl)) {
                throw new InputException(Message.of(
                        "The operator and the lot must each be one line of at most {count} characters.", LONGEST));
            }
        }
    }
}
