package spibench.devices.flash;

import java.util.HexFormat;
import spibench.core.Numbers;
import spibench.core.SpibenchException;

/** The chip, read twice with the same result, does not hold what it should. */
public final class MismatchException extends SpibenchException {
    private final int address;

    MismatchException(String code, Mismatch mismatch, String cure) {
        super(
                Kind.CHECK_FAILED,
                code,
                "The chip holds " + hex(mismatch.found()) + " at " + Numbers.address(mismatch.address()) + ", not "
                        + hex(mismatch.expected()) + ". " + cure);
        this.address = mismatch.address();
    }

    /** The first address that differs. */
    public int address() {
        return address;
    }

    private static String hex(byte value) {
        return HexFormat.of().withUpperCase().toHexDigits(value) + "h";
    }
}
