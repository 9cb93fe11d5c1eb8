package spibench.station.internal.admission;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.station.internal.Images;
import spibench.station.internal.ledger.History;
import spibench.station.internal.ledger.Lookups;
import spibench.station.internal.unit.Arrival;
import spibench.station.recipe.FlashJob;
import spibench.station.recipe.Recipe;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.serial.Field;
import spibench.station.serial.Serials;

/** Tells a new chip from a returning unit, a copy of one, and a unit of another product. It only reads the records. */
public final class Recogniser {
    private static final Message SET_ASIDE = Message.of("One is a copy: set both aside, and erase the copy.");

    private final Recipe recipe;
    private final Lookups lookups;
    private final boolean rework;
    private final Kind unknownKind;

    /** A socket of this station whose unit has a serial, and whether it was given that serial there. */
    record Holder(String socket, boolean issuedThere) {}

    /**
     * @param rework whether the run takes returning units that have no unique ID
     * @param inspection whether the run only verifies
     */
    public Recogniser(Recipe recipe, Lookups lookups, boolean rework, boolean inspection) {
        this.recipe = recipe;
        this.lookups = lookups;
        this.rework = rework || inspection;
        this.unknownKind = inspection ? Kind.INSPECTION : Kind.NEW;
    }

    Recognition recognise(Arrival chip, Map<String, Holder> seated) {
        if (recipe.job().serials().isEmpty() || !chip.hasField()) {
            return Recognition.unknown(unknownKind);
        }
        Serials serials = recipe.job().serials().get();
        List<String> serialsOfChip = chip.uid().map(lookups::serialsOfChip).orElse(List.of());
        boolean uidIsUnique = serialsOfChip.size() == 1;
        Optional<History> history = (uidIsUnique
                        ? lostSerial(chip, serialsOfChip.get(0), serials, seated)
                        : Optional.<History>empty())
                .or(() -> chip.serial().flatMap(lookups::historyOf));
        Optional<Holder> holder = history.map(History::serial).map(seated::get);
        // A serial just issued to the unit in another socket came onto this one somewhere else.
        boolean coincidence =
                chip.uid().isEmpty() && holder.filter(Holder::issuedThere).isPresent();
        if (history.isEmpty() || coincidence || !isOfThisProduct(history.get(), serials)) {
            Recognition stranger = stranger(chip, serials, history.isPresent() && !coincidence);
            // It does not get that serial back: it may be one of many counterfeit chips with this ID.
            return uidIsUnique
                            && stranger.refusal().isEmpty()
                            && stranger.note().isEmpty()
                    ? new Recognition(
                            unknownKind,
                            Optional.empty(),
                            Optional.of(Message.of(
                                    "A chip with this unique ID was given {serial} before.", serialsOfChip.get(0))),
                            Optional.empty())
                    : stranger;
        }
        return twin(chip, history.get(), holder)
                .map(finding -> Recognition.refused(unknownKind, FailureCode.DUPLICATE_SERIAL, finding))
                .orElseGet(() -> returning(
                        history.get(),
                        serials,
                        uidIsUnique && serialsOfChip.contains(history.get().serial())));
    }

    /** A given serial that was issued is free only if it never reached a chip, for the unit that is tried again. */
    Optional<History> unusedAfterAll(String serial) {
        return lookups.historyOf(serial)
                .filter(history -> history.entries().stream().allMatch(History.Entry::unmarked) && !history.isInWork());
    }

    /** The serial of a chip that an interruption left with none, or with a part of it. */
    private Optional<History> lostSerial(Arrival chip, String serial, Serials serials, Map<String, Holder> seated) {
        return Optional.of(serial)
                .filter(text -> chip.holdsPartOf(serials.serial(), text) && !seated.containsKey(text))
                .flatMap(lookups::historyOf)
                .filter(history -> history.lastMade().unmarked()
                        && !history.isInWork()
                        && history.lastMade().uid().equals(chip.uid()));
    }

    private boolean isOfThisProduct(History history, Serials serials) {
        Optional<String> product = recipe.rules().product();
        if (product.isPresent() && history.lastMade().product().isPresent()) {
            return product.equals(history.lastMade().product());
        }
        return serials.serial().source().resembles(history.serial())
                || (serials.foreign() == Serials.Foreign.REPLACE && hasSameImages(history.lastMade()));
    }

    /** Why the chip cannot be the only one with its serial. */
    private static Optional<Message> twin(Arrival chip, History history, Optional<Holder> holder) {
        String serial = history.serial();
        if (history.lastIdentified()
                .filter(entry -> !entry.uid().equals(chip.uid()))
                .isPresent()) {
            return Optional.of(Message.of(
                    "The chip carries {serial}, but its unique ID shows that it is not the chip that was given that serial. It is a copy: set it aside, or erase it.",
                    serial));
        }
        if (holder.isPresent()) {
            return Optional.of(Message.of(
                            "The chip carries {serial}, and so does the one in socket {socket}.",
                            serial,
                            holder.get().socket())
                    .then(SET_ASIDE));
        }
        return history.isInWork()
                ? Optional.of(Message.of("The chip carries {serial}, and so does one at another station.", serial)
                        .then(SET_ASIDE))
                : Optional.empty();
    }

    private Recognition returning(History history, Serials serials, boolean provedByUid) {
        if (unknownKind == Kind.INSPECTION) {
            return history.lastMade().passed()
                    ? Recognition.of(Kind.INSPECTION, history)
                    : Recognition.refused(
                            Kind.INSPECTION,
                            FailureCode.NOT_PASSED,
                            Message.of(
                                    "The last attempt to make {serial} did not pass. Run the unit through the line again.",
                                    history.serial()));
        }
        Optional<History.Entry> pass = history.lastPass();
        if (pass.isEmpty()) {
            return Recognition.of(Kind.RETRY, history);
        }
        Kind kind = !hasSameContents(pass.get()) || !hasSameContents(history.lastMade())
                ? Kind.REWORK
                : history.isGood() ? Kind.RECHECK : Kind.RETRY;
        if (serials.returns() == Serials.Returns.REFUSE && !provedByUid && !rework) {
            return Recognition.refused(
                    kind,
                    FailureCode.RETURNED_SERIAL,
                    Message.of(
                                    "The chip carries {serial}, which has passed before. No unique ID tells whether it is that unit or a copy.",
                                    history.serial())
                            .then("Set it aside. If it is that unit, run it in a rework run."));
        }
        return Recognition.of(kind, history);
    }

    /** A chip that carries no serial of this product. */
    private Recognition stranger(Arrival chip, Serials serials, boolean ofOtherProduct) {
        Optional<Message> finding = ofOtherProduct
                ? chip.serial().map(Recogniser::otherProduct)
                : chip.otherSerials().stream()
                        .filter(lookups::isIssued)
                        .findFirst()
                        .map(Recogniser::otherProduct)
                        .or(() -> unknownContents(chip, serials));
        if (finding.isPresent()
                && (serials.foreign() == Serials.Foreign.REJECT
                        || (ofOtherProduct && unknownKind == Kind.INSPECTION))) {
            return Recognition.refused(
                    unknownKind,
                    FailureCode.FOREIGN_SERIAL,
                    finding.get().then("Check the recipe and the database, or erase the chip."));
        }
        return new Recognition(
                unknownKind,
                Optional.empty(),
                finding.filter(
                        any -> chip.serial().isPresent() || !chip.otherSerials().isEmpty()),
                Optional.empty());
    }

    private Optional<Message> unknownContents(Arrival chip, Serials serials) {
        Field field = serials.serial();
        boolean placeholder = recipe.job() instanceof FlashJob job
                && chip.holds(field, job.replaced().bytes(field.range()));
        if (chip.isBlank(field)
                || placeholder
                || lookups.unmarkedSerials().stream()
                        .anyMatch(serial -> field.encoding().fits(serial) && isCutShort(chip, field, serial))) {
            return Optional.empty();
        }
        return Optional.of(chip.serial()
                .map(serial ->
                        Message.of("The chip came with {serial}, which this database did not issue to it.", serial))
                .orElseGet(() -> Message.of("The chip's serial field, {range}, holds other data.", field.range())));
    }

    /** Whether the field holds the first bytes of this serial, and nothing else. */
    private static boolean isCutShort(Arrival chip, Field field, String serial) {
        byte[] found = chip.field().bytes(field.range());
        int first = Arrays.mismatch(found, field.encoding().encode(serial));
        return first >= 0 && Images.isBlank(Arrays.copyOfRange(found, first, found.length));
    }

    private static Message otherProduct(String serial) {
        return Message.of("The chip came with {serial}, which is a serial of another product.", serial);
    }

    /** Records of schema version 1 know only the files, not where they went. */
    private boolean hasSameContents(History.Entry entry) {
        return entry.contents().map(recipe.contentsDigest()::equals).orElseGet(() -> hasSameImages(entry));
    }

    private boolean hasSameImages(History.Entry entry) {
        return entry.images().equals(String.join(" ", recipe.job().imageDigests()));
    }
}
