package spibench.station.internal.unit;

import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** The flash driver's cures are for someone at a bench. On a line the cure lies in the recipe or with the operator. */
final class LineAdvice {
    private static final Message CHECK_MARKING = Message.of("Check the chip's marking against the recipe.");
    private static final Message SEAT_AGAIN = Message.of("Seat the unit again.");

    private LineAdvice() {}

    static SpibenchException wrongChip(Message finding) {
        return new SpibenchException(FailureCode.WRONG_CHIP, finding.then(CHECK_MARKING));
    }

    static SpibenchException contactLost(Message finding) {
        return new SpibenchException(FailureCode.CONTACT_LOST, finding.then(SEAT_AGAIN));
    }

    /** The same finding with a line's cure. */
    static SpibenchException forLine(SpibenchException failure) {
        return switch (failure.failureCode()) {
            case WRONG_CHIP, FONT_AREA -> withCure(failure, CHECK_MARKING);
            case PROTECTED ->
                withCure(failure, Message.of("If such chips may be written, put unprotect = true in the recipe."));
            case CONTACT_LOST, CANCELLED -> withCure(failure, SEAT_AGAIN);
            case NOT_BLANK ->
                withCure(failure, Message.of("The recipe takes only blank chips. Set it aside, or erase it."));
            case MISMATCH ->
                withCure(failure, Message.of("It does not hold what the recipe writes. Set the unit aside."));
            default -> failure;
        };
    }

    private static SpibenchException withCure(SpibenchException failure, Message cure) {
        Message finding = new Message(failure.message().sentences().subList(0, 1));
        return new SpibenchException(failure, finding.then(cure));
    }
}
