package spibench.devices.flash;

import java.util.List;
import java.util.Optional;
import spibench.core.Numbers;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.devices.chip.JedecId;
import spibench.devices.flash.ChipException.Reason;

/** Compares the size that a chip is said to have with what can be seen of it. */
final class SizeChecks {
    private SizeChecks() {}

    /** Addresses past the end of a chip wrap round and would overwrite its start. */
    static void refuseIfSmaller(Chip chip, Optional<JedecId> id) {
        if (chip.programming().isPresent()) {
            id.flatMap(ChipCatalog.standard()::withId)
                    .filter(die -> die.size() < chip.size())
                    .ifPresent(die -> {
                        throw new ChipException(
                                Reason.WRONG_CHIP,
                                "This is not a " + chip + " of " + Numbers.size(chip.size()) + ": its ID is that of a "
                                        + die + " of " + Numbers.size(die.size()) + ". Check -c and --size.");
                    });
        }
    }

    /** Most chips wrap at their end, so the fingerprint should come round again there and no sooner. */
    static void doubt(Link link, Chip chip) {
        Fingerprint print = chip.fingerprint().orElseThrow();
        if (FontSigns.holds(link, Optional.of(new Fingerprint(print.address() + chip.size() / 2, print.hex())))) {
            link.monitor()
                    .warn("The chip's contents repeat after " + Numbers.size(chip.size() / 2)
                            + ", so it may be smaller than a " + chip + ".");
        } else if (chip.size() < Commands.THREE_BYTE_SPACE) {
            Fingerprint wrapped = new Fingerprint(print.address() + chip.size(), print.hex());
            byte[] beyond = link.steadily(() -> link.readOnce(List.of(wrapped.range())));
            if (!Witness.isAll(beyond[0], beyond) && !FontSigns.holds(link, Optional.of(wrapped))) {
                link.monitor()
                        .warn("There is more data past " + Numbers.size(chip.size())
                                + ", so the chip may be larger than a " + chip + ". Give --size to read all of it.");
            }
        }
    }
}
