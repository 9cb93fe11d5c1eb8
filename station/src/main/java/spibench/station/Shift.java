package spibench.station;

import java.util.List;
import java.util.Set;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.station.recipe.LineRules;
import spibench.station.recipe.Recipe;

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

    /** @throws InputException if the recipe requires the operator or the lot, and that is empty */
    public void checkFor(Recipe recipe) {
        Set<LineRules.Entry> required = recipe.rules().required();
        if (required.contains(LineRules.Entry.OPERATOR) && operator.isBlank()) {
            throw new InputException(
                    Message.of("The recipe requires the operator's name.").then("Enter the operator."));
        }
        if (required.contains(LineRules.Entry.LOT) && lot.isBlank()) {
            throw new InputException(Message.of("The recipe requires the lot.").then("Enter the lot."));
        }
    }
}
