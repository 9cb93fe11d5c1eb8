package spibench.station.recipe;

import java.util.List;

/** What a recipe does to each unit. */
public sealed interface Job permits FlashJob, DisplayJob {
    /** The chip or display, as the records name it. */
    String part();

    /** The SHA-256 of each image file, in the recipe's order. */
    List<String> imageDigests();
}
