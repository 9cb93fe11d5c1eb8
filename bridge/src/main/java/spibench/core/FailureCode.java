package spibench.core;

import java.util.Arrays;
import java.util.Optional;
import spibench.core.SpibenchException.Kind;

/** Every cause of a failure. JSON and the station's records spell {@code NO_CHIP} as {@code no-chip}. Later releases add more. */
public enum FailureCode {
    /** Wrong usage, or a file that cannot be read, understood or written. */
    BAD_INPUT(Kind.BAD_INPUT),
    /** The font or the display has no such character. */
    MISSING_CHARACTER(Kind.BAD_INPUT),
    /** The station's database cannot be opened, or cannot be locked. */
    DATABASE_UNUSABLE(Kind.BAD_INPUT),
    /** No such bridge is plugged in. */
    BRIDGE_ABSENT(Kind.BRIDGE),
    /** Several bridges fit. */
    BRIDGE_AMBIGUOUS(Kind.BRIDGE),
    /** This user may not open the bridge. */
    BRIDGE_DENIED(Kind.BRIDGE),
    /** Another program holds the bridge. */
    BRIDGE_BUSY(Kind.BRIDGE),
    /** The wrong driver is bound to the bridge, or a native library will not load. */
    BRIDGE_DRIVER(Kind.BRIDGE),
    /** The bridge is jumpered or built as something that cannot do the job. */
    BRIDGE_WRONG_MODE(Kind.BRIDGE),
    /** The bridge was unplugged or stopped answering. */
    BRIDGE_LOST(Kind.BRIDGE),
    /** The bridge was used after it had been closed. */
    BRIDGE_CLOSED(Kind.BRIDGE),
    /** Nothing answers. */
    NO_CHIP(Kind.CHIP),
    /** The data line stays low. */
    SHORTED(Kind.CHIP),
    /** The part stopped answering, or was swapped. */
    CONTACT_LOST(Kind.CHIP),
    /** Two reads of the same place differ. */
    UNSTABLE(Kind.CHIP),
    /** The chip is not the one that was named. */
    WRONG_CHIP(Kind.CHIP),
    /** The chip cannot be identified. */
    UNKNOWN_CHIP(Kind.CHIP),
    /** The chip did not finish in its longest time. */
    STAYS_BUSY(Kind.CHIP),
    /** The chip is smaller than it claims, so high addresses land on low ones. */
    ADDRESS_WRAPS(Kind.CHIP),
    /** An erase took more than was planned. */
    ERASE_OVERRAN(Kind.CHIP),
    /** The change would reach a font ROM's fonts. */
    FONT_AREA(Kind.REFUSED),
    /** The chip is write-protected. */
    PROTECTED(Kind.REFUSED),
    /** The chip's protection cannot be lifted. */
    LOCKED(Kind.REFUSED),
    /** This chip can only be read. */
    READ_ONLY(Kind.REFUSED),
    /** The chip or its contents changed after the write was prepared. */
    PLAN_CHANGED(Kind.REFUSED),
    /** The VFD's glyph slot holds something else. */
    SLOT_IN_USE(Kind.REFUSED),
    /** The server was started without a recipe. */
    NO_RECIPE(Kind.REFUSED),
    /** No font map is known for the chip. */
    NO_FONT_MAP(Kind.REFUSED),
    /** The server has no such route. */
    NOT_FOUND(Kind.REFUSED),
    /** The request refers to something that has ended or been replaced. */
    STALE(Kind.REFUSED),
    /** The request names another host. */
    FOREIGN_HOST(Kind.REFUSED),
    /** The request came from another site. */
    FOREIGN_ORIGIN(Kind.REFUSED),
    /** The request lacks the server's token. */
    UNAUTHORIZED(Kind.REFUSED),
    /** The upload is over the limit. */
    TOO_LARGE(Kind.REFUSED),
    /** The chip differs from the image. */
    MISMATCH(Kind.CHECK_FAILED),
    /** The chip does not hold what was just written. */
    VERIFY_FAILED(Kind.CHECK_FAILED),
    /** The chip is not blank. */
    NOT_BLANK(Kind.CHECK_FAILED),
    /** The chip's fonts are not those of the recipe. */
    FONT_MISMATCH(Kind.CHECK_FAILED),
    /** The chip's barcode glyph is not a barcode. */
    BAD_BARCODE_GLYPH(Kind.CHECK_FAILED),
    /** The link check read wrong data. */
    LINK_CHECK(Kind.CHECK_FAILED),
    /** A measured clock or time is outside its limits. */
    CLOCK_CHECK_FAILED(Kind.CHECK_FAILED),
    /** A display test failed. */
    TEST_FAILED(Kind.CHECK_FAILED),
    /** A step of a display test failed on the line. The step's name follows, as in {@code step-ram}. */
    STEP(Kind.CHECK_FAILED),
    /** At least one unit of a run failed. */
    UNIT_FAILED(Kind.CHECK_FAILED),
    /** No serial number is left. */
    SERIALS_EXHAUSTED(Kind.CHECK_FAILED),
    /** Two chips carry one serial number. */
    DUPLICATE_SERIAL(Kind.CHECK_FAILED),
    /** The chip carries a serial number that this product's records do not hold. */
    FOREIGN_SERIAL(Kind.CHECK_FAILED),
    /** The records hold no such serial number. */
    UNKNOWN_SERIAL(Kind.CHECK_FAILED),
    /** The station's database stopped answering. */
    DATABASE_LOST(Kind.CHECK_FAILED),
    /** The unit has passed before, and the run takes no returning units. */
    RETURNED_SERIAL(Kind.CHECK_FAILED),
    /** The chip carries another serial number than the one that was given. */
    WRONG_SERIAL(Kind.CHECK_FAILED),
    /** An inspected chip carries no serial number. */
    NO_SERIAL(Kind.CHECK_FAILED),
    /** An inspected unit's last attempt did not pass. */
    NOT_PASSED(Kind.CHECK_FAILED),
    /** An inspected chip is not write-protected. */
    NOT_PROTECTED(Kind.CHECK_FAILED),
    /** Every socket was taken out of the run after repeated failures. */
    SOCKETS_DISABLED(Kind.CHECK_FAILED),
    /** The command that gets each record failed. */
    HANDOFF_FAILED(Kind.CHECK_FAILED),
    /** Nobody reads the station's output any more. */
    OUTPUT_LOST(Kind.CHECK_FAILED),
    /** A capture breaks a rule of the datasheet, and the check was strict. */
    FINDINGS(Kind.CHECK_FAILED),
    /** A fault in spibench itself. */
    INTERNAL(Kind.CHECK_FAILED),
    /** A failure that a library's user made, with a code of their own. */
    OTHER(Kind.CHECK_FAILED),
    /** The station ended during the attempt. */
    CUT_SHORT(Kind.CANCELLED),
    /** Stopped on request. */
    CANCELLED(Kind.CANCELLED);

    private final Kind kind;

    FailureCode(Kind kind) {
        this.kind = kind;
    }

    /** The kind that such a failure usually has. */
    public Kind kind() {
        return kind;
    }

    /** The code with this spelling, as found in JSON or in a record. */
    public static Optional<FailureCode> spelt(String text) {
        return Arrays.stream(values())
                .filter(code -> text.equals(Names.of(code)) || (code == STEP && text.startsWith("step-")))
                .findFirst();
    }
}
