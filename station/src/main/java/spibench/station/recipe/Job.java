package spibench.station.recipe;

import java.util.List;
import java.util.Optional;
import spibench.core.Message;
import spibench.station.serial.Serials;

/** What a recipe does to each unit. */
public sealed interface Job permits FlashJob, DisplayJob {
    /** The chip or display, as the records name it. */
    String part();

    /** The SHA-256 of each image file, in the recipe's order. */
    List<String> imageDigests();

    /** Lines that describe a good unit. The recipe's checksum is made from them, so they are the same in every release. */
    List<String> contents();

    /** The fields that differ from unit to unit, if there are any. */
    default Optional<Serials> serials() {
        return Optional.empty();
    }

    /** Reasons to think that a file, though valid, is not what the recipe means. */
    default List<Message> warnings() {
        return List.of();
    }
}
