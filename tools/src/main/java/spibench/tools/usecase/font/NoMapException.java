package spibench.tools.usecase.font;

import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.chip.Chip;

/** Nothing says where the fonts of a chip or a dump are. */
public final class NoMapException extends InputException {
    private NoMapException(Message message) {
        super(message);
    }

    static NoMapException of(Chip chip) {
        return new NoMapException(
                chip.isFontRom()
                        ? Message.of("No font map of the {chip} is public.", chip)
                                .then("Scan the chip to make one.")
                        : Message.of("The {chip} is a plain flash chip, so it has no font map.", chip)
                                .then("Load the map of what it holds."));
    }

    static NoMapException ofUnknownDump() {
        return new NoMapException(Message.of("The dump's model is not recognised.")
                .then("Choose its model, load its map, or scan it to make one."));
    }
}
