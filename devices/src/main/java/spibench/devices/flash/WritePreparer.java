package spibench.devices.flash;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.devices.chip.Programming;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.Findings;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.flash.internal.identify.FingerprintSearch;
import spibench.devices.flash.internal.identify.FirstContact;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.plan.Steps;
import spibench.devices.flash.internal.plan.Survey;
import spibench.devices.flash.internal.plan.WritePlanner;
import spibench.devices.flash.internal.write.BlockProtection;
import spibench.devices.flash.internal.write.WrapGuard;
import spibench.devices.image.Image;

/** Looks at a chip and plans a write, and later checks that the plan still fits the chip. It only reads. */
final class WritePreparer {
    /** Ctrl-C must not wait much longer than this for one command. */
    private static final Duration LONGEST_ERASE = Duration.ofSeconds(16);

    private static final int SAMPLE = 16 * Numbers.KIB;

    private final Link link;
    private final Identity identity;
    private final Chip chip;
    private final ChipReader reader;
    private final Findings findings;
    private final List<Range> spared;

    /** No erase that is larger than a sector covers any of {@code spared}. */
    WritePreparer(Link link, Identity identity, Findings findings, List<Range> spared) {
        this.findings = findings;
        this.spared = spared;
        this.link = link;
        this.identity = identity;
        this.chip = identity.chip();
        this.reader = new ChipReader(link);
    }

    /** {@code forLater} adds what only a write that is inspected or committed later needs. */
    PreparedWrite prepare(Image image, Set<WriteOption> options, boolean forLater) {
        long started = System.nanoTime();
        Programming programming = findings.programming()
                .orElseThrow(() -> new ChipException(
                        FailureCode.READ_ONLY,
                        Message.of("spibench only reads the {chip}: {reason}.", chip, chip.readOnlyReason())
                                .then("Nothing was changed.")));
        List<Fingerprint> fingerprints = fingerprints();
        Optional<FontGuard> guard = options.contains(WriteOption.ALLOW_FONT_AREA)
                ? Optional.empty()
                : Optional.of(new FontGuard(link, identity, fingerprints));
        Image wanted = guard.map(fonts -> fonts.admit(image)).orElse(image);
        Range erasable = guard.map(FontGuard::safeArea).orElse(chip.whole());
        boolean repeats =
                WrapGuard.tryReading(link, chip, findings, image.span().end());
        boolean chipErase = chipEraseIsSafe(programming)
                && guard.filter(FontGuard::mayHoldFonts).isEmpty();
        WritePlanner planner = planner(chipErase ? programming : programming.withoutChipErase(), erasable::contains);
        Survey survey = Survey.take(link, planner, wanted, findings.blank(), !programming.once());
        guard.ifPresent(fonts -> survey.erases().forEach(erase -> fonts.admitErase(erase.range())));
        Image neighbours = reader.readUntilAgreed(WritePlanner.neighbours(survey.erases(), wanted));
        Steps steps = planner.plan(survey.erases(), survey.old(), wanted, neighbours);
        if (repeats) {
            warnOfRepeats(steps, forLater);
        }
        Image sample = forLater
                ? Contents.only(
                        survey.read(),
                        ChipReader.sample(Ranges.common(survey.read().ranges(), steps.verified()), SAMPLE))
                : Image.EMPTY;
        boolean isProtected = forLater
                && !steps.verified().isEmpty()
                && new BlockProtection(link, chip).read().guardsAny();
        PreparedWrite.Seen seen = new PreparedWrite.Seen(
                neighbours,
                sample,
                fingerprints,
                survey.unreadSectors(),
                forLater ? uniqueId() : Optional.empty(),
                isProtected);
        return new PreparedWrite(identity, image, options, steps, seen, Duration.ofNanos(System.nanoTime() - started));
    }

    /**
     * Plans the mending of a part of a write that is under way. It takes nothing on trust, needs no permission of its
     * own, and erases nothing outside the image but the rest of a sector.
     */
    PreparedWrite prepareRepair(Image image) {
        findings.changing(image.ranges());
        WritePlanner planner = planner(findings.programming().orElseThrow().withoutChipErase(), image::covers);
        Survey survey = Survey.take(link, planner, image, List.of(), false);
        Image neighbours = reader.readUntilAgreed(WritePlanner.neighbours(survey.erases(), image));
        return new PreparedWrite(
                identity,
                image,
                Set.of(),
                planner.plan(survey.erases(), survey.old(), image, neighbours),
                new PreparedWrite.Seen(neighbours, Image.EMPTY, List.of(), List.of(), Optional.empty(), false),
                Duration.ZERO);
    }

    private void warnOfRepeats(Steps steps, boolean forLater) {
        if (steps.verified().isEmpty()) {
            link.monitor()
                    .warn(Message.of(
                            "The chip's contents repeat, so it may be smaller than a {chip}. Nothing needs to be written, so that is not tested.",
                            chip));
        } else if (forLater) {
            link.monitor()
                    .warn(Message.of(
                            "The chip's contents repeat, so it may be smaller than a {chip}. The write tests that first.",
                            chip));
        }
    }

    private WritePlanner planner(Programming programming, Predicate<Range> mayErase) {
        return new WritePlanner(
                programming,
                mayErase.and(block -> spared.stream().noneMatch(block::overlaps)),
                link.clock().timeOf(Byte.SIZE));
    }

    private Optional<String> uniqueId() {
        return chip.uniqueIdCommand().flatMap(new FirstContact(link)::readUniqueId);
    }

    /**
     * The IDs and a sample tell another chip at once. The rest is what the write's own verify would not catch: the
     * neighbours that it puts back, and the bytes of the image that it leaves alone.
     */
    void requireUnchanged(PreparedWrite write) {
        Identity earlier = write.identity();
        Image image = write.image();
        boolean same = earlier.chip().name().equals(chip.name())
                && earlier.chip().size() == chip.size()
                && earlier.jedec().equals(identity.jedec())
                && earlier.chip().programming().equals(chip.programming())
                && write.seen().uniqueId().equals(uniqueId())
                && holds(write.seen().sample().ranges(), write.seen().sample())
                && fingerprints().equals(write.seen().fingerprints())
                && holds(write.plan().restored(), write.seen().neighbours())
                && holds(Ranges.without(image.ranges(), write.plan().verified()), image);
        if (!same) {
            throw new ChipException(
                    FailureCode.PLAN_CHANGED,
                    Message.of("The chip or its contents have changed since the plan was made. Nothing was written.")
                            .then("Make a new plan."));
        }
    }

    private boolean holds(List<Range> ranges, Image expected) {
        return ranges.isEmpty()
                || reader.compare(ranges, expected, Monitor.Phase.COMPARE).isEmpty();
    }

    private List<Fingerprint> fingerprints() {
        return FingerprintSearch.find(link, ChipCatalog.standard().fingerprints());
    }

    /** Chip Erase takes all that is there, so the size must be beyond doubt, and nothing can stop it. */
    private boolean chipEraseIsSafe(Programming programming) {
        boolean sizeIsSure = identity.jedec()
                .map(id -> ChipCatalog.standard()
                        .withId(id)
                        .map(die -> die.size() == chip.size())
                        .orElse(chip.ids().contains(id)))
                .orElse(chip.isFontRom());
        return sizeIsSure
                && findings.provenSize() >= chip.size()
                && programming.erasers().stream()
                        .allMatch(eraser -> eraser.time().typical().compareTo(LONGEST_ERASE) <= 0);
    }
}
