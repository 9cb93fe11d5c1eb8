package spibench.devices.flash;

import java.util.Optional;
import spibench.devices.chip.Chip;
import spibench.devices.chip.JedecId;

/**
 * The chip in the socket.
 *
 * @param jedec its answer to 9Fh, if it gave one
 * @param fingerprintFound whether it is a font ROM that holds the bytes expected of it
 */
public record Identity(Chip chip, Optional<JedecId> jedec, Basis basis, boolean fingerprintFound) {
    /** How the model is known. */
    public enum Basis {
        NAMED,
        JEDEC_ID,
        SFDP,
        FINGERPRINT,
        /** Only its size was given. */
        SIZE
    }
}
