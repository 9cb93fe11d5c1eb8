package spibench.devices.font.scan.internal.find;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Formats;
import spibench.devices.font.scan.internal.measure.HanziShapes;
import spibench.devices.font.scan.internal.measure.Indexes;
import spibench.devices.font.scan.internal.measure.InkContrast;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;
import spibench.devices.font.scan.internal.measure.Section;

/** Finds Chinese fonts by sliding the ink pattern of their common hanzi along the dump, for each record size. */
public final class HanziFinder {
    /** The pattern shows as long as the address is right to within a quarter of a record. */
    private static final int TRIES_PER_RECORD = 2;

    /** Four times the spread that chance gives. */
    private static final double LEAST_AGREEMENT = 5;

    /** An order that claims more must lead by more points than one row of foreign bytes gets by chance. */
    private static final double LEAST_LEAD = 1.5;

    /** The quick test has seen this many hanzi from 啊 on, in any order. */
    private static final int FEWEST_HANZI = 3600;

    private final Dump dump;
    private final NavigableMap<Integer, List<GlyphFormat>> formats = Formats.hanzi();
    private final Map<GlyphIndex, OrderCheck> checks = new HashMap<>();
    private final List<Candidate> fonts = new ArrayList<>();
    private final List<Range> unreadable = new ArrayList<>();

    /** The fonts, and the tables that have the ink of hanzi but are in no format that a map can describe. */
    public record Found(List<Candidate> fonts, List<Range> unreadable) {}

    private record Reading(GlyphIndex index, Records records, OrderCheck.Fit fit) {}

    private HanziFinder(Dump dump) {
        this.dump = dump;
    }

    public static Found find(Dump dump) {
        HanziFinder finder = new HanziFinder(dump);
        for (OrderFamily family : OrderFamily.values()) {
            InkContrast contrast = family.contrast();
            Section probe = family.probe();
            for (int size : finder.formats.keySet()) {
                finder.matches(contrast, probe, size).forEach(match -> finder.examine(family, match));
            }
        }
        return new Found(finder.fonts, finder.unreadable);
    }

    /** Each match is moved to the byte at which it agrees best, so the steps of the search leave no trace in it. */
    private List<Records> matches(InkContrast contrast, Section probe, int size) {
        List<Records> matches = new ArrayList<>();
        int step = size / TRIES_PER_RECORD;
        for (int at = -step; at < dump.length(); at += step) {
            if (contrast.holds(dump, at, size)) {
                Records rough = new Records(dump, at, size);
                if (probe.roughAgreement(rough) >= LEAST_AGREEMENT) {
                    matches.add(peak(rough, probe));
                    at += 2 * size;
                }
            }
        }
        return matches;
    }

    private static Records peak(Records rough, Section probe) {
        List<Records> nearby = rough.nearby(rough.size());
        double[] agreement = nearby.stream().mapToDouble(probe::roughAgreement).toArray();
        return nearby.get(IntStream.range(0, agreement.length)
                .reduce((best, next) -> agreement[next] > agreement[best] ? next : best)
                .orElseThrow());
    }

    private void examine(OrderFamily family, Records match) {
        family.members().stream()
                .map(index -> read(index, family.startOf(index, match)))
                // The address is still rough, so a table at the start of the dump may seem to begin just before it.
                .filter(reading -> reading.records().address() > -match.size() / 2
                        && reading.fit().slots() > reading.index().slotOf('座').orElseThrow())
                .reduce((best, next) -> next.fit().points() > best.fit().points() + LEAST_LEAD ? next : best)
                .map(this::withBestShapes)
                .ifPresent(this::align);
    }

    private Reading read(GlyphIndex index, Records records) {
        return new Reading(
                index, records, checks.computeIfAbsent(index, OrderCheck::new).fit(records));
    }

    /** Only the orders of GB2312 put a traditional shape in the slot of the simplified one. */
    private Reading withBestShapes(Reading simplified) {
        if (!simplified.index().isByGbCode() || simplified.index().slotOf('國').isPresent()) {
            return simplified;
        }
        Reading traditional = read(simplified.index().traditional(), simplified.records());
        return traditional.fit().agreement() > simplified.fit().agreement() ? traditional : simplified;
    }

    private void align(Reading reading) {
        Records records = reading.records();
        int room = Math.round((dump.length() - records.address()) / (float) records.size());
        int slots = room < reading.fit().slots() ? room - 1 : reading.fit().slots();
        boolean whole = reading.fit().complete() && slots == reading.fit().slots();
        if (!whole) {
            int agreeing =
                    checks.computeIfAbsent(reading.index(), OrderCheck::new).lastAgreeing(records, slots);
            slots = Math.max(agreeing, reading.index().slotOf('啊').orElseThrow() + FEWEST_HANZI);
        }
        Optional<Candidate> font = new Aligner(Script.HANZI, Indexes.shortened(reading.index(), slots))
                .align(formats.getOrDefault(records.size(), List.of()), records.nearby(records.size() / 2))
                .filter(candidate -> HanziShapes.areReadRightly(
                        candidate.records(dump, candidate.bestAddress()), candidate.format(), candidate.index()));
        if (font.isPresent()) {
            fonts.add(font.get().withDoubts(doubts(reading, slots, whole)));
        } else {
            unreadable.add(
                    Range.between(Math.max(0, records.address()), Math.min(dump.length(), records.addressOf(slots))));
        }
    }

    private static List<Message> doubts(Reading reading, int slots, boolean whole) {
        List<Message> doubts = new ArrayList<>();
        List<Section> wrong = reading.fit().wrong().stream()
                .filter(section -> section.firstSlot() < slots)
                .toList();
        if (!wrong.isEmpty()) {
            doubts.add(Message.of(
                    "Some slots from {first} to {last} do not seem to hold the characters that belong there.",
                    wrong.get(0).firstSlot(),
                    wrong.get(wrong.size() - 1).endSlot() - 1));
        }
        if (!whole) {
            doubts.add(Message.of("The table ends early, so only its first {slots} slots are mapped.", slots));
        }
        return doubts;
    }
}
