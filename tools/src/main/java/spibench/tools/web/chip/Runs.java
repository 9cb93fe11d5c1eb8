package spibench.tools.web.chip;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.image.Image;

/** An image between the page and the server: for each run, its address and its length in four bytes each, then its bytes. */
final class Runs {
    /** The value of {@code format} that selects this form. */
    static final String FORMAT = "runs";

    private static final int HEAD = 2 * Integer.BYTES;

    private Runs() {}

    static byte[] encode(Image image) {
        List<Range> ranges = image.ranges();
        ByteBuffer out = ByteBuffer.allocate(image.size() + HEAD * ranges.size());
        ranges.forEach(range -> out.putInt(range.start()).putInt(range.length()).put(image.bytes(range)));
        return out.array();
    }

    /** The runs must be in order, and there must be at least one. */
    static Image decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        List<Image> runs = new ArrayList<>();
        int end = 0;
        do {
            int start = in.remaining() < HEAD ? -1 : in.getInt();
            int length = start < end ? 0 : in.getInt();
            if (length <= 0 || length > in.remaining() || length > Chip.LARGEST_SIZE - start) {
                throw new InputException(
                        Message.of("The upload is not a list of runs in the order of their addresses. Send it again."));
            }
            byte[] run = new byte[length];
            in.get(run);
            runs.add(Image.of(start, run));
            end = start + length;
        } while (in.hasRemaining());
        return Image.union(runs);
    }
}
