package spibench.devices.flash.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.plan.Steps.Erase;
import spibench.devices.image.Image;

/**
 * Reads no more of a chip than it takes to plan a write. It reads a few bytes of every sector, and then reads on only in
 * sectors whose erase is not yet certain.
 */
public final class Survey {
    private static final int GLANCE = 64;
    private static final int SMALLEST_SAMPLE = 4 * Numbers.KIB;
    private static final int SAMPLE_SHARE = 16;

    private final ChipReader reader;
    private final WritePlanner planner;
    private final Image wanted;
    private final List<Range> sectors;
    private final List<Range> blankSectors = new ArrayList<>();
    private Image read = Image.EMPTY;
    private Image old = Image.EMPTY;
    private List<Erase> erases = List.of();

    private Survey(Link link, WritePlanner planner, Image wanted) {
        this.reader = new ChipReader(link);
        this.planner = planner;
        this.wanted = wanted;
        this.sectors = Ranges.blocksTouching(wanted.ranges(), planner.sectorSize());
    }

    /**
     * Surveys the chip for this image.
     *
     * @param knownBlank addresses that need no reading
     * @param trustGlance whether a sector that the image fills is taken to be blank if the first bytes that it needs are.
     *     The verify after the write then reads it for the first time.
     */
    public static Survey take(
            Link link, WritePlanner planner, Image wanted, List<Range> knownBlank, boolean trustGlance) {
        return link.retrying(() -> {
            Survey survey = new Survey(link, planner, wanted);
            survey.glance(knownBlank, trustGlance);
            // Half of the open sectors are often enough to show that their whole block must be erased.
            survey.readOn(2);
            while (survey.readOn(1)) {
                // New bytes can make a block's erase needless, and its other sectors are then open again.
            }
            // Read errors would pass for differences and cause needless erases; better to meet them now.
            survey.reader.recheck(
                    survey.read,
                    Math.min(ChipReader.USUAL_SAMPLE, Math.max(SMALLEST_SAMPLE, survey.read.size() / SAMPLE_SHARE)));
            return survey;
        });
    }

    /** The bytes that were read. */
    public Image read() {
        return read;
    }

    /** Those, and FF where the chip is taken to be blank. */
    public Image old() {
        return old;
    }

    public List<Erase> erases() {
        return erases;
    }

    /** The sectors that the image fills, and that were taken to be blank without being read. */
    public List<Range> unreadSectors() {
        return Range.joined(blankSectors.stream().filter(wanted::covers).toList());
    }

    private void glance(List<Range> knownBlank, boolean trustGlance) {
        Map<Range, Range> glances = new LinkedHashMap<>();
        for (Range sector : sectors) {
            if (Ranges.without(wanted.rangesIn(sector), knownBlank).isEmpty()) {
                blankSectors.add(sector);
            } else {
                glances.put(sector, glanceAt(sector));
            }
        }
        Image seen =
                glances.isEmpty() ? Image.EMPTY : reader.pass(List.copyOf(glances.values()), Monitor.Phase.COMPARE);
        List<Image> known = new ArrayList<>();
        glances.forEach((sector, glance) -> {
            if (trustGlance
                    && wanted.covers(sector)
                    && Contents.isAll(0xFF, seen.bytes(glance))
                    && !Contents.isAll(0xFF, wanted.bytes(glance))) {
                blankSectors.add(sector);
            } else {
                known.add(seen.within(glance));
            }
        });
        byte[] blank = Image.EMPTY.bytes(new Range(0, planner.sectorSize()));
        for (Range sector : blankSectors) {
            known.add(Contents.only(Image.of(sector.start(), blank), wanted.rangesIn(sector)));
        }
        read = seen;
        learn(Image.union(known));
    }

    /** At the first byte that is not FF, since only there does a blank chip differ from one that holds the image. */
    private Range glanceAt(Range sector) {
        Range first = wanted.rangesIn(sector).get(0);
        int length = Math.min(GLANCE, first.length());
        int data = first.start() + Math.max(0, Contents.firstOtherThan(0xFF, wanted.bytes(first)));
        return new Range(Math.min(data, first.end() - length), length);
    }

    /** Reads the wanted addresses not yet known, in every {@code stride}th sector that no erase covers. False if there are none. */
    private boolean readOn(int stride) {
        List<Range> unread = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < sectors.size(); i += stride) {
            Range sector = sectors.get(i);
            while (next < erases.size() && erases.get(next).range().end() <= sector.start()) {
                next++;
            }
            if (next == erases.size() || !erases.get(next).range().contains(sector)) {
                unread.addAll(Ranges.without(wanted.rangesIn(sector), old.rangesIn(sector)));
            }
        }
        if (unread.isEmpty()) {
            return false;
        }
        Image more = reader.pass(unread, Monitor.Phase.COMPARE);
        read = Image.union(List.of(read, more));
        learn(more);
        return true;
    }

    private void learn(Image more) {
        old = Image.union(List.of(old, more));
        erases = planner.erases(old, wanted);
    }
}
