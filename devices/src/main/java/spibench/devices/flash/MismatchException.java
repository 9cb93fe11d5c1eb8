package spibench.devices.flash;

import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.flash.internal.link.Mismatch;

/** The chip, read twice with the same result, does not hold what it should. */
public final class MismatchException extends SpibenchException {
    private final int address;

    MismatchException(FailureCode code, Mismatch mismatch, Message cure) {
        super(
                code,
                Message.of(
                                "The chip holds {found} at {address}, not {expected}.",
                                Numbers.hexByte(mismatch.found()),
                                Numbers.address(mismatch.address()),
                                Numbers.hexByte(mismatch.expected()))
                        .then(cure));
        this.address = mismatch.address();
    }

    /** The first address that differs. */
    public int address() {
        return address;
    }
}
