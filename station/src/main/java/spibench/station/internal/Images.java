package spibench.station.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import spibench.devices.Range;
import spibench.devices.image.Image;

/** What the station needs of images beyond their own methods. */
public final class Images {
    private Images() {}

    /** The image with holes at these ranges. */
    public static Image without(Image image, List<Range> holes) {
        List<Image> parts = new ArrayList<>();
        int from = 0;
        for (Range hole :
                holes.stream().sorted(Comparator.comparingInt(Range::start)).toList()) {
            parts.add(image.within(Range.between(from, Math.max(from, hole.start()))));
            from = Math.max(from, hole.end());
        }
        parts.add(image.within(Range.between(from, Math.max(from, image.span().end()))));
        return Image.union(parts);
    }

    public static boolean isBlank(byte[] bytes) {
        return IntStream.range(0, bytes.length).allMatch(i -> bytes[i] == (byte) 0xFF);
    }

    /** Whether a write of {@code whole} into blank flash could have been cut short like this. It only clears bits. */
    public static boolean isPartOf(byte[] found, byte[] whole) {
        return IntStream.range(0, whole.length).allMatch(i -> (found[i] & whole[i]) == whole[i]);
    }
}
