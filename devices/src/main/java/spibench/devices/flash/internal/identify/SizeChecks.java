package spibench.devices.flash.internal.identify;

import java.util.List;
import java.util.Optional;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.devices.chip.JedecId;
import spibench.devices.flash.internal.Fill;
import spibench.devices.flash.internal.link.Commands;
import spibench.devices.flash.internal.link.Link;

/** Compares the size that a chip is said to have with what can be seen of it. */
public final class SizeChecks {
    private SizeChecks() {}

    /** Addresses past the end of a chip wrap round and would overwrite its start. */
    public static void refuseIfSmaller(Link link, Chip chip, Optional<JedecId> id) {
        if (chip.programming().isPresent()) {
            id.flatMap(ChipCatalog.standard()::withId)
                    .filter(die -> die.size() < chip.size())
                    .ifPresent(die -> {
                        throw link.failures()
                                .of(
                                        FailureCode.WRONG_CHIP,
                                        Message.of(
                                                        "This is not a {chip} of {size}: its ID is that of a {found} of {foundSize}.",
                                                        chip,
                                                        Numbers.size(chip.size()),
                                                        die,
                                                        Numbers.size(die.size()))
                                                .then("Check the chip's name and size."));
                    });
        }
    }

    /** Most chips wrap at their end, so the fingerprint should come round again there and no sooner. */
    public static void warnIfFontsDisagree(Link link, Chip chip) {
        Fingerprint print = chip.fingerprint().orElseThrow();
        if (FingerprintSearch.holds(
                link, Optional.of(new Fingerprint((print.address() + chip.size() / 2) % chip.size(), print.hex())))) {
            link.monitor()
                    .warn(Message.of(
                            "The chip's contents repeat after {size}, so it may be smaller than a {chip}.",
                            Numbers.size(chip.size() / 2),
                            chip));
        } else if (print.range().end() + chip.size() <= Commands.THREE_BYTE_SPACE) {
            Fingerprint wrapped = new Fingerprint(print.address() + chip.size(), print.hex());
            byte[] beyond = link.retrying(() -> link.readOnce(List.of(wrapped.range())));
            if (!Fill.isAll(beyond[0], beyond) && !FingerprintSearch.holds(link, Optional.of(wrapped))) {
                link.monitor()
                        .warn(Message.of(
                                        "There is more data past {size}, so the chip may be larger than a {chip}.",
                                        Numbers.size(chip.size()),
                                        chip)
                                .then("Set its size to read all of it."));
            }
        }
    }
}
