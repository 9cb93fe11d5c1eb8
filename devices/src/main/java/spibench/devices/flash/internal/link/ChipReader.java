package spibench.devices.flash.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Monitor.Phase;
import spibench.devices.Range;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.image.Image;

/** Reads that can be believed: each is checked against a second read, or against what is expected. */
public final class ChipReader {
    public static final int USUAL_SAMPLE = 128 * Numbers.KIB;

    private static final int SAMPLE_PIECE = 4 * Numbers.KIB;
    private static final int AGREEMENT_PIECE = Numbers.KIB;
    private static final int MOST_AGREEMENT_ROUNDS = 12;
    private static final int SECOND_LOOK = 256;
    private static final int MOST_SECOND_LOOKS = 256;

    private final Link link;

    public ChipReader(Link link) {
        this.link = link;
    }

    /** One pass, then a second look at up to {@code sampleSize} bytes spread over it. */
    public Image read(List<Range> ranges, int sampleSize) {
        return link.retrying(() -> {
            List<Range> sample = sample(ranges, sampleSize);
            if (link.hasShownErrors() && Ranges.total(ranges) > 4L * sampleSize) {
                // Before another long pass, see whether this clock is any better.
                recheck(pass(sample, null), sample, null);
            }
            Image found = pass(ranges, Phase.READ);
            recheck(found, sample, sampleSize > USUAL_SAMPLE ? Phase.VERIFY : null);
            return found;
        });
    }

    /** Two passes that agree, for the few bytes that a decision rests on. It shows no progress and cannot be cancelled. */
    public Image readSettled(List<Range> ranges) {
        List<Range> joined = Range.joined(ranges);
        return link.retrying(() -> {
            Image found = pass(joined, null);
            recheck(found, joined, null);
            return found;
        });
    }

    /** One pass, unchecked but for contact. */
    public Image pass(List<Range> ranges, @Nullable Phase phase) {
        List<Image> pieces = new ArrayList<>();
        watch(ranges, phase, (address, bytes) -> pieces.add(Image.of(address, bytes)));
        return Image.union(pieces);
    }

    /** Throws a {@link ReadError} unless a sample of these bytes reads the same again. */
    public void recheck(Image found, int sampleSize) {
        recheck(found, sample(found.ranges(), sampleSize), null);
    }

    /** For bytes that will exist nowhere else: every piece is read until two reads in a row agree. */
    public Image readUntilAgreed(List<Range> ranges) {
        List<Image> agreed = new ArrayList<>();
        List<Range> open = ranges.stream()
                .flatMap(range -> range.split(AGREEMENT_PIECE).stream())
                .toList();
        Image earlier = link.retrying(() -> pass(ranges, null));
        for (int round = 0; !open.isEmpty(); round++) {
            if (round == MOST_AGREEMENT_ROUNDS) {
                throw link.unstable();
            }
            if (round > 0) {
                link.lowerClock();
            }
            List<Range> asked = open;
            Image later = link.retrying(() -> pass(asked, null));
            open = new ArrayList<>();
            for (Range piece : asked) {
                if (Arrays.equals(earlier.bytes(piece), later.bytes(piece))) {
                    agreed.add(later.within(piece));
                } else {
                    open.add(piece);
                }
            }
            earlier = later;
        }
        return Image.union(agreed);
    }

    /** The first byte of the ranges that differs from the image, or from FF in its gaps. The read ends there. */
    public Optional<Mismatch> compare(List<Range> ranges, Image expected, Phase phase) {
        return compare(ranges, expected, phase, false);
    }

    /** As {@link #compare(List, Image, Phase)}, but reads on, and finds every byte that differs. */
    public Optional<Mismatch> compareAll(List<Range> ranges, Image expected, Phase phase) {
        return compare(ranges, expected, phase, true);
    }

    private Optional<Mismatch> compare(List<Range> ranges, Image expected, Phase phase, boolean all) {
        return link.retrying(() -> {
            BitSet wrong = new BitSet();
            List<Image> suspects = new ArrayList<>();
            watch(ranges, phase, (address, bytes) -> {
                Range read = new Range(address, bytes.length);
                byte[] wanted = expected.bytes(read);
                if (!Arrays.equals(wanted, bytes)) {
                    for (Range piece : read.split(SECOND_LOOK)) {
                        int from = piece.start() - address;
                        if (mark(wrong, piece, from, wanted, bytes)
                                && suspects.size() < (all ? MOST_SECOND_LOOKS : 1)) {
                            suspects.add(
                                    Image.of(piece.start(), Arrays.copyOfRange(bytes, from, from + piece.length())));
                        }
                    }
                }
                return all || wrong.isEmpty();
            });
            if (wrong.isEmpty()) {
                return Optional.empty();
            }
            // A wrong byte is the chip's fault only if it reads the same twice more.
            Image found = Image.union(suspects);
            recheck(found, found.ranges(), null);
            recheck(found, found.ranges(), null);
            Range first = new Range(wrong.nextSetBit(0), 1);
            return Optional.of(new Mismatch(first.start(), expected.bytes(first)[0], found.bytes(first)[0], wrong));
        });
    }

    /** Notes the piece's wrong bytes, which start at index {@code from} of both arrays. True if there are any. */
    private static boolean mark(BitSet wrong, Range piece, int from, byte[] wanted, byte[] found) {
        boolean any = false;
        for (int i = 0; i < piece.length(); i++) {
            if (wanted[from + i] != found[from + i]) {
                wrong.set(piece.start() + i);
                any = true;
            }
        }
        return any;
    }

    private void recheck(Image found, List<Range> sample, @Nullable Phase phase) {
        watch(sample, phase, (address, bytes) -> {
            if (!Arrays.equals(bytes, found.bytes(new Range(address, bytes.length)))) {
                throw new ReadError();
            }
            return true;
        });
    }

    /** With a phase, the pass shows progress and can be cancelled; without, it is a short step that must finish. */
    private void watch(List<Range> ranges, @Nullable Phase phase, Link.Sink sink) {
        if (phase == null) {
            link.read(ranges, sink);
            return;
        }
        Monitor monitor = link.monitor();
        int total = Ranges.total(ranges);
        AtomicInteger done = new AtomicInteger();
        monitor.progress(phase, 0, total);
        link.read(ranges, (address, bytes) -> {
            if (monitor.cancelled()) {
                throw link.failures().interrupted(Message.of("Interrupted."));
            }
            monitor.progress(phase, done.addAndGet(bytes.length), total);
            return sink.accept(address, bytes);
        });
    }

    /** Pieces at even steps, the last among them, that come to no more than {@code size}. */
    public static List<Range> sample(List<Range> ranges, int size) {
        int total = Ranges.total(ranges);
        if (total <= size) {
            return ranges;
        }
        List<Range> pieces = ranges.stream()
                .flatMap(range -> range.split(SAMPLE_PIECE).stream())
                .toList();
        int step = (total + size - 1) / size;
        List<Range> sample = new ArrayList<>();
        for (int i = (pieces.size() - 1) % step; i < pieces.size(); i += step) {
            sample.add(pieces.get(i));
        }
        return sample;
    }
}
