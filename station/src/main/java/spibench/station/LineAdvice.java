package spibench.station;

import spibench.core.SpibenchException;
import spibench.devices.flash.ChipException;

/** The flash driver's advice names options of the bench commands. On a line the cure lies in the recipe. */
final class LineAdvice {
    static final String WRONG_CHIP = "wrong-chip";

    private static final String CHECK_MARKING = "Check the chip's marking against the recipe.";

    private LineAdvice() {}

    static SpibenchException wrongChip(String finding) {
        return new SpibenchException(SpibenchException.Kind.CHIP, WRONG_CHIP, finding + ". " + CHECK_MARKING);
    }

    /** The same finding with a line's cure. */
    static SpibenchException reworded(ChipException failure) {
        return switch (failure.reason()) {
            case WRONG_CHIP, FONT_AREA -> withCure(failure, CHECK_MARKING);
            case PROTECTED -> withCure(failure, "If such chips may be written, put unprotect = true in the recipe.");
            case CONTACT_LOST, CANCELLED -> withCure(failure, "Seat the unit again.");
            default -> failure;
        };
    }

    private static SpibenchException withCure(ChipException failure, String cure) {
        String finding = failure.getMessage().split("\\.(\\s|$)", 2)[0];
        return new SpibenchException(failure.kind(), failure.code(), finding + ". " + cure).causedBy(failure);
    }
}
