package spibench.devices.image;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.chip.Chip;

/** Gathers records that come in any order. They may repeat a byte, but not contradict it. */
final class ImageAssembler {
    /** Runs stay short, so that growing one never doubles the memory of a large image. */
    private static final int LONGEST_RUN = 64 * Numbers.KIB;

    private final RecordLines lines;
    private final long offset;
    private final NavigableMap<Integer, Run> runs = new TreeMap<>();
    private long size;

    private static final class Run extends ByteArrayOutputStream {
        byte at(int index) {
            return buf[index];
        }
    }

    ImageAssembler(RecordLines lines, long offset) {
        this.lines = lines;
        this.offset = offset;
    }

    void add(long fileAddress, byte[] record, int from, int length) {
        long address = fileAddress + offset;
        if (length > 0 && (address < 0 || address + length > Integer.MAX_VALUE)) {
            throw lines.error((offset == 0
                            ? Message.of("the address {address} lies outside any chip.", Numbers.address(fileAddress))
                            : Message.of(
                                    "the address {address}, once moved by the offset, lies outside any chip.",
                                    Numbers.address(fileAddress)))
                    .then(OffsetAdvice.forAddress(fileAddress)));
        }
        for (int done = 0; done < length; ) {
            done += addSome((int) address + done, record, from + done, length - done);
        }
        if (size > Chip.LARGEST_SIZE) {
            throw lines.error(Message.of(
                    "the data is over the limit of {limit}. Check that it is the file you meant.",
                    Numbers.size(Chip.LARGEST_SIZE)));
        }
    }

    Image image() {
        List<Image> pieces = new ArrayList<>();
        for (Map.Entry<Integer, Run> run = runs.pollFirstEntry(); run != null; run = runs.pollFirstEntry()) {
            pieces.add(Image.of(run.getKey(), run.getValue().toByteArray()));
        }
        return Image.union(pieces);
    }

    /** Returns how many bytes it dealt with. */
    private int addSome(int address, byte[] record, int from, int length) {
        Map.Entry<Integer, Run> before = runs.floorEntry(address);
        int into = before == null ? -1 : address - before.getKey();
        if (before != null && into < before.getValue().size()) {
            if (before.getValue().at(into) != record[from]) {
                throw lines.error(Message.of(
                        "this record overlaps an earlier one at {address} with different data. Remove one of them.",
                        Numbers.address(address - offset)));
            }
            return 1;
        }
        Integer next = runs.higherKey(address);
        int count = next == null ? length : Math.min(length, next - address);
        Run run = before != null && into == before.getValue().size() && into < LONGEST_RUN
                ? before.getValue()
                : runs.computeIfAbsent(address, start -> new Run());
        run.write(record, from, count);
        size += count;
        return count;
    }
}
