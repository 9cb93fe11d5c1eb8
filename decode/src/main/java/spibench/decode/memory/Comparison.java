package spibench.decode.memory;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import spibench.decode.Transcript;
import spibench.decode.capture.Times;
import spibench.decode.frame.Frame;
import spibench.decode.frame.Replay;
import spibench.sim.flash.NorChip;

/** Holds what the simulated chip would answer against what the captured one did answer. */
public final class Comparison {
    private static final int BUSY_BIT = 1;
    private static final int LATCH_BIT = 2;

    private final NorChip part;
    private final Map<Subject, Tally> tallies = new EnumMap<>(Subject.class);

    /** What an answer is about. */
    public enum Subject {
        /** The answers to 9Fh, 90h and ABh. */
        ID,
        /** The status registers, but for the next two bits. */
        STATUS,
        /** Compared only where the two agree on being busy. */
        WRITE_ENABLE,
        BUSY,
        DATA,
        /** SFDP, unique IDs and other registers. */
        OTHER
    }

    /** How many bytes of one subject were compared, and how many of them differ. */
    public record Tally(
            Subject subject,
            long compared,
            long different,
            @Nullable Difference first) {}

    /** One byte that differs, with its frame's time in seconds. */
    public record Difference(double time, String command, int real, int simulated) {}

    private Comparison(NorChip part) {
        this.part = part;
    }

    /** The simulated chip stops being busy when the real one does, so that it misses no later command. */
    public static List<Tally> of(Replay replay, CapturedChip chip, NorChip part) {
        Comparison comparison = new Comparison(part);
        Transcript unused = new Transcript();
        FlashDecoder decoder = new FlashDecoder(chip, unused);
        replay.into(part, unused, frame -> decoder.take(frame).ifPresent(comparison::compare));
        return List.copyOf(comparison.tallies.values());
    }

    private void compare(Transfer transfer) {
        Frame frame = transfer.frame();
        if (!transfer.opcode().effect().answers()) {
            return;
        }
        for (int i = transfer.header(); i < frame.answered().wholeBytes(); i++) {
            if (transfer.opcode().code() == Opcode.READ_STATUS) {
                compareStatus(transfer, i);
            } else {
                count(subjectOf(transfer.opcode()), transfer, i, 0xFF);
            }
        }
    }

    private void compareStatus(Transfer transfer, int index) {
        count(Subject.STATUS, transfer, index, 0xFF & ~(BUSY_BIT | LATCH_BIT));
        if (count(Subject.BUSY, transfer, index, BUSY_BIT)) {
            count(Subject.WRITE_ENABLE, transfer, index, LATCH_BIT);
        }
        if ((transfer.frame().answered().byteAt(index) & BUSY_BIT) == 0) {
            part.finishWork();
        }
    }

    private static Subject subjectOf(Opcode opcode) {
        return switch (opcode.effect()) {
            case READ -> Subject.DATA;
            case STATUS -> Subject.STATUS;
            default -> List.of(Opcode.READ_ID, 0x90, 0xAB).contains(opcode.code()) ? Subject.ID : Subject.OTHER;
        };
    }

    /** Returns whether these bits of the byte agree. */
    private boolean count(Subject subject, Transfer transfer, int index, int mask) {
        Frame frame = transfer.frame();
        int real = frame.answered().byteAt(index);
        int simulated = frame.simulated().byteAt(index);
        boolean same = ((real ^ simulated) & mask) == 0;
        Tally before = tallies.getOrDefault(subject, new Tally(subject, 0, 0, null));
        Difference first = same || before.first() != null
                ? before.first()
                : new Difference(Times.seconds(frame.start()), transfer.opcode().toString(), real, simulated);
        tallies.put(subject, new Tally(subject, before.compared() + 1, before.different() + (same ? 0 : 1), first));
        return same;
    }
}
