package spibench.devices.lcd;

import java.util.Optional;
import java.util.Set;
import spibench.devices.bench.Picture;

/**
 * What a good LCD shows during a step of its test.
 *
 * @param glass empty if it has no map, so that only the SEG and COM lines can be drawn
 */
public record GlassPattern(LcdModel model, Optional<Glass> glass, Set<Dot> dark) implements Picture {
    public GlassPattern {
        dark = Set.copyOf(dark);
    }
}
