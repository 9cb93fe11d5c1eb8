package spibench.devices.flash.internal.plan;

import java.util.ArrayList;
import java.util.List;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.plan.Steps.Erase;
import spibench.devices.image.Image;

/**
 * Reads no more of a chip than it takes to plan a write. It reads the start of every sector, and then reads on only
 * in sectors whose erase is not yet certain.
 */
public record Survey(Image old, List<Erase> erases) {
    private static final int GLANCE = 64;
    private static final int SMALLEST_SAMPLE = 4 * Numbers.KIB;
    private static final int SAMPLE_SHARE = 16;

    public static Survey take(Link link, WritePlanner planner, Image wanted) {
        return link.retrying(() -> {
            ChipReader reader = new ChipReader(link);
            List<Range> sectors = Ranges.blocksTouching(wanted.ranges(), planner.sectorSize());
            List<Range> glances =
                    sectors.stream().map(sector -> glanceAt(sector, wanted)).toList();
            Survey survey = new Survey(Image.EMPTY, List.of()).after(reader, glances, planner, wanted);
            // Half of the open sectors are often enough to show that their whole block must be erased.
            for (int stride = 2; ; stride = 1) {
                List<Range> unread = survey.unread(sectors, wanted, stride);
                if (unread.isEmpty() && stride == 1) {
                    break;
                }
                survey = survey.after(reader, unread, planner, wanted);
            }
            // Read errors would pass for differences and cause needless erases; better to meet them now.
            reader.recheck(
                    survey.old,
                    Math.min(ChipReader.USUAL_SAMPLE, Math.max(SMALLEST_SAMPLE, survey.old.size() / SAMPLE_SHARE)));
            return survey;
        });
    }

    private static Range glanceAt(Range sector, Image wanted) {
        Range first = wanted.rangesIn(sector).get(0);
        return new Range(first.start(), Math.min(GLANCE, first.length()));
    }

    private Survey after(ChipReader reader, List<Range> ranges, WritePlanner planner, Image wanted) {
        if (ranges.isEmpty()) {
            return this;
        }
        Image known = Image.union(List.of(old, reader.pass(ranges, Monitor.Phase.COMPARE)));
        return new Survey(known, planner.erases(known, wanted));
    }

    /** The wanted addresses not yet read, in every {@code stride}th sector that no erase covers. */
    private List<Range> unread(List<Range> sectors, Image wanted, int stride) {
        List<Range> unread = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < sectors.size(); i += stride) {
            Range sector = sectors.get(i);
            while (next < erases.size() && erases.get(next).range().end() <= sector.start()) {
                next++;
            }
            if (next == erases.size() || !erases.get(next).range().contains(sector)) {
                wanted.rangesIn(sector).forEach(range -> unread.addAll(Ranges.without(range, old.rangesIn(range))));
            }
        }
        return unread;
    }
}
