package spibench.devices.flash.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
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

    /** The first byte of the ranges that differs from the image, or from FF in its gaps. */
    public Optional<Mismatch> compare(List<Range> ranges, Image expected, Phase phase) {
        return link.retrying(() -> {
            List<Mismatch> found = new ArrayList<>();
            watch(ranges, phase, (address, bytes) -> {
                mismatchIn(address, bytes, expected).ifPresent(found::add);
                return found.isEmpty();
            });
            found.forEach(this::confirm);
            return found.stream().findFirst();
        });
    }

    /** A wrong byte is the chip's fault only if it reads the same again. */
    private void confirm(Mismatch mismatch) {
        int start = mismatch.address() / SECOND_LOOK * SECOND_LOOK;
        List<Range> around = List.of(Range.between(start, mismatch.address() + 1));
        byte[] again = link.readOnce(around);
        if (again[again.length - 1] != mismatch.found() || !Arrays.equals(again, link.readOnce(around))) {
            throw new ReadError();
        }
    }

    private void recheck(Image found, List<Range> sample, @Nullable Phase phase) {
        watch(sample, phase, (address, bytes) -> {
            if (mismatchIn(address, bytes, found).isPresent()) {
                throw new ReadError();
            }
            return true;
        });
    }

    private static Optional<Mismatch> mismatchIn(int address, byte[] bytes, Image expected) {
        byte[] wanted = expected.bytes(new Range(address, bytes.length));
        int at = Arrays.mismatch(wanted, bytes);
        return at < 0 ? Optional.empty() : Optional.of(new Mismatch(address + at, wanted[at], bytes[at]));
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
