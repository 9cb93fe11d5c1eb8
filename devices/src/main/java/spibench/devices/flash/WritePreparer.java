package spibench.devices.flash;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.devices.chip.Programming;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.flash.internal.identify.FingerprintSearch;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.plan.Survey;
import spibench.devices.flash.internal.plan.WritePlanner;
import spibench.devices.flash.internal.write.BlockProtection;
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

    WritePreparer(Link link, Identity identity) {
        this.link = link;
        this.identity = identity;
        this.chip = identity.chip();
        this.reader = new ChipReader(link);
    }

    PreparedWrite prepare(Image image, Set<WriteOption> options) {
        long started = System.nanoTime();
        Programming programming = chip.programming()
                .orElseThrow(() -> new ChipException(
                        FailureCode.READ_ONLY,
                        Message.of("spibench only reads the {chip}: {reason}.", chip, chip.readOnlyReason())
                                .then("Nothing was changed.")));
        List<Fingerprint> fingerprints = fingerprints();
        Image wanted = image;
        Range erasable = chip.whole();
        boolean chipErase = chipEraseIsSafe(programming);
        if (!options.contains(WriteOption.ALLOW_FONT_AREA)) {
            FontGuard guard = new FontGuard(link, identity, fingerprints);
            wanted = guard.admit(image);
            erasable = guard.safeArea();
            chipErase &= !guard.mayHoldFonts();
        }
        WritePlanner planner = new WritePlanner(
                chipErase ? programming : programming.withoutChipErase(),
                erasable,
                link.clock().timeOf(Byte.SIZE));
        Survey survey = Survey.take(link, planner, wanted);
        Image neighbours = reader.readUntilAgreed(WritePlanner.neighbours(survey.erases(), wanted));
        WritePlan plan =
                WritePlan.of(planner.plan(survey.erases(), survey.old(), wanted, neighbours), neighbours.ranges());
        List<Range> seen = survey.old().ranges();
        List<Range> replaced = Ranges.without(seen, Ranges.without(seen, plan.verified()));
        Image sample = Image.union(ChipReader.sample(replaced, SAMPLE).stream()
                .map(survey.old()::within)
                .toList());
        boolean isProtected =
                !plan.isEmpty() && new BlockProtection(link, chip).read().guardsAny();
        return new PreparedWrite(
                identity,
                image,
                options,
                plan,
                new PreparedWrite.Seen(neighbours, sample, fingerprints, isProtected),
                Duration.ofNanos(System.nanoTime() - started));
    }

    /**
     * The identity and a sample tell another chip at once. The rest is what the write's own verify would not catch: the
     * neighbours that it puts back, and the bytes of the image that it leaves alone.
     */
    void requireUnchanged(PreparedWrite write) {
        Identity earlier = write.identity();
        Image image = write.image();
        boolean same = earlier.chip().name().equals(chip.name())
                && earlier.chip().size() == chip.size()
                && earlier.jedec().equals(identity.jedec())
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
                && programming.erasers().stream()
                        .allMatch(eraser -> eraser.time().typical().compareTo(LONGEST_ERASE) <= 0);
    }
}
