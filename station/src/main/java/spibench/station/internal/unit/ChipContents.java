package spibench.station.internal.unit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.flash.Flash;
import spibench.devices.flash.MismatchException;
import spibench.devices.flash.Protection;
import spibench.devices.image.Image;
import spibench.station.internal.Images;
import spibench.station.recipe.FlashJob;
import spibench.station.serial.DateStamp;
import spibench.station.serial.Field;
import spibench.station.serial.Serials;

/** The checks of what a chip holds. They change nothing. */
record ChipContents(Flash flash, ChipLayout layout) {
    /** Passes a blank chip, and one that an interrupted write of this recipe left without a whole serial. */
    void requireBlank(UnitLog attempt) {
        try {
            flash.blankCheck(layout.job().chip().userArea());
        } catch (MismatchException used) {
            if (!holdsOnlyPartOfRecipe() || !attempt.mayResume()) {
                throw used;
            }
            attempt.note(Message.of(
                    "The chip was not blank, but held only a part of this recipe, as an interrupted write leaves it."));
        }
    }

    private boolean holdsOnlyPartOfRecipe() {
        FlashJob job = layout.job();
        List<Range> fields = job.serials().map(Serials::fields).orElse(List.of()).stream()
                .map(Field::range)
                .toList();
        // The other sectors are written only after the whole serial.
        Image first = fields.isEmpty() ? layout.rest() : layout.beside();
        for (Range block : job.chip().userArea().split(Numbers.MIB / 4)) {
            byte[] allowed = first.bytes(block);
            fields.forEach(field -> Image.filled(field, (byte) 0).copyOnto(block.start(), allowed));
            if (!Images.isPartOf(flash.read(block), allowed)) {
                return false;
            }
        }
        return true;
    }

    /** Checks all that the recipe would have written, and gives the bytes of the fields. */
    Image inspect(UnitLog attempt, Image arrived) {
        Image fields = layout.job()
                .serials()
                .map(serials -> fieldsOf(serials, attempt, arrived))
                .orElse(Image.EMPTY);
        verify(fields);
        return fields;
    }

    void verify(Image fields) {
        FlashJob job = layout.job();
        Image all = Image.union(List.of(layout.beside(), layout.rest(), fields));
        if (!all.isEmpty()) {
            flash.verify(all);
        } else if (job.blankCheck()) {
            flash.blankCheck(job.chip().userArea());
        }
        if (job.protect() && flash.protection().extent() != Protection.Extent.ALL) {
            throw new SpibenchException(
                    FailureCode.NOT_PROTECTED,
                    Message.of(
                            "The chip is not wholly write-protected, as the recipe requires. Run the unit through the line again."));
        }
    }

    /** The recorded values. Where the records have none, any value of the right form will do, but not the golden dump's. */
    private Image fieldsOf(Serials serials, UnitLog attempt, Image arrived) {
        Map<String, String> values = new HashMap<>(attempt.knownValues());
        for (Field field : serials.missingFrom(values)) {
            boolean isSerial = field.equals(serials.serial());
            FailureCode code = isSerial ? FailureCode.NO_SERIAL : FailureCode.MISMATCH;
            byte[] bytes = isSerial ? arrived.bytes(field.range()) : flash.read(field.range());
            String value = field.encoding()
                    .decode(bytes)
                    .filter(field.source()::resembles)
                    .orElseThrow(() -> new SpibenchException(
                            code,
                            Message.of(
                                    "The chip holds no value of the recipe's form in the field '{name}' ({range}). Set the unit aside.",
                                    field.name(),
                                    field.range())));
            if (!(field.source() instanceof DateStamp)
                    && Arrays.equals(bytes, layout.job().replaced().bytes(field.range()))) {
                throw new SpibenchException(
                        code,
                        Message.of(
                                "The field '{name}' ({range}) still holds the golden dump's own value, {value}. Set the unit aside.",
                                field.name(),
                                field.range(),
                                value));
            }
            values.put(field.name(), value);
        }
        Map<String, String> all = serials.complete(values);
        attempt.found(all);
        return serials.image(all);
    }
}
