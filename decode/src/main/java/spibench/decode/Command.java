package spibench.decode;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import spibench.decode.capture.Times;

/**
 * A command on the wires, or a run of equal ones.
 *
 * @param time when chip select fell, in seconds
 * @param name the datasheet's name for it
 * @param code its opcode, if it has one
 * @param length how many bytes or nibbles it read or wrote
 * @param data the first of them, in hex
 * @param count how many times it came in a row
 * @param busy the seconds from its end until the chip's status first showed ready, if the status was read
 */
public record Command(
        double time,
        String name,
        @Nullable Integer code,
        @Nullable Integer address,
        int length,
        String data,
        Outcome outcome,
        long count,
        @Nullable Double busy) {

    /** The name of a frame that holds no whole command. */
    public static final String UNREADABLE = "Incomplete frame";

    /** What came of a command. */
    public enum Outcome {
        DONE,
        /** The part does not carry it out. A finding says why. */
        IGNORED,
        /** The capture begins or ends inside it. */
        CUT_OFF,
        /** It uses more than one data line, or its data line is not in the capture. */
        NOT_DECODED
    }

    public static Command at(long picos, String name, @Nullable Integer code) {
        return new Command(Times.seconds(picos), name, code, null, 0, "", Outcome.DONE, 1, null);
    }

    public Command withAddress(@Nullable Integer at) {
        return new Command(time, name, code, at, length, data, outcome, count, busy);
    }

    public Command withData(int units, String hex) {
        return new Command(time, name, code, address, units, hex, outcome, count, busy);
    }

    public Command with(Outcome result) {
        return new Command(time, name, code, address, length, data, result, count, busy);
    }

    Command withBusy(long picos) {
        return new Command(time, name, code, address, length, data, outcome, count, Times.seconds(picos));
    }

    Command repeated() {
        return new Command(time, name, code, address, length, data, outcome, count + 1, busy);
    }

    boolean isLike(Command other) {
        return name.equals(other.name)
                && Objects.equals(code, other.code)
                && Objects.equals(address, other.address)
                && length == other.length
                && data.equals(other.data)
                && outcome == other.outcome;
    }
}
