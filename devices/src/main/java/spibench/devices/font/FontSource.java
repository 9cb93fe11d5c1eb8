package spibench.devices.font;

import java.util.List;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.image.Image;

/** Where the bytes of glyphs come from: a chip or a dump. */
@FunctionalInterface
public interface FontSource {
    /**
     * An image that holds all these ranges, which may overlap and be in any order. A chip fetches them in one batch.
     *
     * @throws SpibenchException if a range lies outside the source, or the chip cannot be read
     */
    Image read(List<Range> ranges);

    /** The bytes of a dump, at their chip addresses. Reading what it does not hold is an error that names it. */
    static FontSource of(Image dump, String name) {
        return ranges -> {
            for (Range range : ranges) {
                if (!dump.covers(range)) {
                    throw new InputException(Message.of(
                                    "{dump} holds {held}, but the font map needs {needed}.", name, dump.span(), range)
                            .then("Use a dump of the whole chip, and the map that belongs to it."));
                }
            }
            return dump;
        };
    }
}
