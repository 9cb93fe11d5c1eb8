package spibench.devices.flash;

import spibench.core.Numbers;
import spibench.core.SpibenchException;

/** The chip, read twice with the same result, does not hold what it should. */
public final class MismatchException extends SpibenchException {
    private final int address;

    MismatchException(String code, Mismatch mismatch, String cure) {
        super(
                Kind.CHECK_FAILED,
                code,
                "The chip holds " + Numbers.hexByte(mismatch.found()) + " at " + Numbers.address(mismatch.address())
                        + ", not " + Numbers.hexByte(mismatch.expected()) + ". " + cure);
        this.address = mismatch.address();
    }

    /** The first address that differs. */
    public int address() {
        return address;
    }
}
