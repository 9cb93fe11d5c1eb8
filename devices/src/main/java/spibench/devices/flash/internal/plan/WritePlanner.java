package spibench.devices.flash.internal.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import spibench.devices.Range;
import spibench.devices.chip.Eraser;
import spibench.devices.chip.Programming;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.flash.internal.plan.Steps.Erase;
import spibench.devices.image.Image;

/**
 * Turns old bytes, new bytes and geometry into erases and programs, without any I/O. Old bytes may be known only in
 * part; those not known are taken to be right already.
 */
public final class WritePlanner {
    private final Programming geometry;
    private final Predicate<Range> mayErase;
    private final double byteNanos;

    /** A way to deal with one block, and what it costs. */
    private record Choice(List<Erase> erases, double nanos) {}

    /** {@code mayErase} bounds every erase that is larger than a sector; {@code byteTime} is what one byte takes on the wire. */
    public WritePlanner(Programming geometry, Predicate<Range> mayErase, Duration byteTime) {
        this.geometry = geometry;
        this.mayErase = mayErase;
        this.byteNanos = (double) byteTime.toNanos();
    }

    public int sectorSize() {
        return geometry.sectorSize();
    }

    /** The cheapest erases that let every wanted 1 be one. */
    public List<Erase> erases(Image old, Image wanted) {
        int top = geometry.erasers().size() - 1;
        return cheapestIn(wanted.ranges(), top, old, wanted).erases();
    }

    /** The bytes that these erases clear although they are not wanted changed. */
    public static List<Range> neighbours(List<Erase> erases, Image wanted) {
        return Range.joined(erases.stream()
                .flatMap(erase -> Ranges.without(erase.range(), wanted.rangesIn(erase.range())).stream())
                .toList());
    }

    /** Completes the plan. {@code kept} holds the old contents of the {@link #neighbours}. */
    public Steps plan(List<Erase> erases, Image old, Image wanted, Image kept) {
        Image target = Image.union(List.of(wanted, kept));
        List<Range> erased = erases.stream().map(Erase::range).toList();
        Set<Range> erasedSectors = new HashSet<>(Ranges.blocksTouching(erased, sectorSize()));
        List<Range> programs = new ArrayList<>();
        List<Range> verified = new ArrayList<>(erased);
        for (Range sector : Ranges.blocksTouching(target.ranges(), sectorSize())) {
            SectorChange change = new SectorChange(sector, old, target);
            List<Range> pages = erasedSectors.contains(sector) ? change.pagesAfterErase() : change.pagesInPlace();
            programs.addAll(pages);
            if (!pages.isEmpty()) {
                verified.addAll(target.rangesIn(sector));
            }
        }
        verified = Range.joined(verified);
        double nanos = programNanos(programs.size())
                + Ranges.total(verified) * byteNanos
                + erases.stream()
                        .mapToDouble(erase ->
                                (double) erase.eraser().time().typical().toNanos())
                        .sum();
        return new Steps(erases, programs, verified, Duration.ofNanos((long) nanos));
    }

    private Choice cheapestIn(List<Range> ranges, int level, Image old, Image wanted) {
        List<Erase> erases = new ArrayList<>();
        double nanos = 0;
        for (Range block :
                Ranges.blocksTouching(ranges, geometry.erasers().get(level).size())) {
            Choice choice = cheapest(block, level, old, wanted);
            erases.addAll(choice.erases());
            nanos += choice.nanos();
        }
        return new Choice(erases, nanos);
    }

    private Choice cheapest(Range block, int level, Image old, Image wanted) {
        Eraser eraser = geometry.erasers().get(level);
        if (level == 0) {
            SectorChange change = new SectorChange(block, old, wanted);
            int pages = change.pagesInPlace().size();
            return change.needsErase()
                    ? erased(eraser, block, old, wanted)
                    : new Choice(List.of(), pages == 0 ? 0 : programNanos(pages) + block.length() * byteNanos);
        }
        Choice inParts = cheapestIn(wanted.rangesIn(block), level - 1, old, wanted);
        if (inParts.erases().isEmpty()
                || !mayErase.test(block)
                || inParts.nanos() <= eraser.time().typical().toNanos()) {
            return inParts;
        }
        Choice atOnce = erased(eraser, block, old, wanted);
        return atOnce.nanos() < inParts.nanos() ? atOnce : inParts;
    }

    /** The erase, two reads of what it takes with it, the programming of all that is not blank, and the verify. */
    private Choice erased(Eraser eraser, Range block, Image old, Image wanted) {
        int pages = 0;
        for (Range sector : block.split(sectorSize())) {
            pages += new SectorChange(sector, old, wanted).pageCountAfterErase();
        }
        long kept = (long) block.length() - Ranges.total(wanted.rangesIn(block));
        double nanos =
                eraser.time().typical().toNanos() + programNanos(pages) + (block.length() + 2 * kept) * byteNanos;
        return new Choice(List.of(new Erase(eraser, block)), nanos);
    }

    private double programNanos(int pages) {
        return pages * (geometry.pageTime().typical().toNanos() + geometry.pageSize() * byteNanos);
    }

    /** One sector before and after. */
    private final class SectorChange {
        private final Range sector;
        private final Image old;
        private final Image wanted;
        private final byte[] before;
        private final byte[] after;

        SectorChange(Range sector, Image old, Image wanted) {
            this.sector = sector;
            this.old = old;
            this.wanted = wanted;
            before = wanted.bytes(sector);
            old.copyOnto(sector.start(), before);
            after = before.clone();
            wanted.copyOnto(sector.start(), after);
        }

        /** Programming only clears bits. On some chips it also needs a page that is blank throughout. */
        boolean needsErase() {
            if (geometry.once()) {
                return Ranges.blocksTouching(pagesInPlace(), geometry.pageSize()).stream()
                        .anyMatch(page -> !wanted.covers(page) || !Contents.isAll(0xFF, old.bytes(page)));
            }
            int first = Arrays.mismatch(before, after);
            for (int i = first; first >= 0 && i < after.length; i++) {
                if ((after[i] & ~before[i]) != 0) {
                    return true;
                }
            }
            return false;
        }

        List<Range> pagesInPlace() {
            return Arrays.equals(before, after) ? List.of() : pagesDifferingFrom(before);
        }

        List<Range> pagesAfterErase() {
            return pagesDifferingFrom(Image.EMPTY.bytes(sector));
        }

        /** Neighbours have not been read yet, and count as full. */
        int pageCountAfterErase() {
            if (wanted.covers(sector)) {
                return pagesAfterErase().size();
            }
            List<Range> filled = new ArrayList<>(pagesAfterErase());
            filled.addAll(Ranges.without(sector, wanted.rangesIn(sector)));
            return Ranges.blocksTouching(Range.joined(filled), geometry.pageSize())
                    .size();
        }

        /** In each page, from the first byte that differs to the last. */
        private List<Range> pagesDifferingFrom(byte[] base) {
            List<Range> pages = new ArrayList<>();
            for (int page = 0; page < after.length; page += geometry.pageSize()) {
                int end = page + geometry.pageSize();
                int first = Arrays.mismatch(base, page, end, after, page, end);
                if (first >= 0) {
                    while (base[end - 1] == after[end - 1]) {
                        end--;
                    }
                    pages.add(Range.between(sector.start() + page + first, sector.start() + end));
                }
            }
            return pages;
        }
    }
}
