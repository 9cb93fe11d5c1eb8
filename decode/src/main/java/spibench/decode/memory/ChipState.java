package spibench.decode.memory;

import spibench.core.Message;
import spibench.decode.Transcript;
import spibench.decode.capture.Times;
import spibench.decode.frame.Frame;
import spibench.decode.memory.Opcode.Effect;
import spibench.sim.board.Picos;

/**
 * What the capture tells of a chip's write enable latch, its busy time and its sleep. The simulated chip cannot judge
 * these, because the real one sets its own pace and had a state before the capture began.
 */
final class ChipState {
    /** Far below every datasheet's typical time, so that no chip is done sooner. */
    private static final long QUICKEST_ERASE = Picos.MILLI;

    private static final long QUICKEST_PROGRAM = 3 * Picos.MICRO;
    private static final long QUICKEST_BYTE = 250 * Picos.NANO;

    /** A command this soon after a status of busy has not waited for the chip. */
    private static final long NO_REAL_WAIT = 100 * Picos.MICRO;

    private static final int NOTHING = -1;

    private final Transcript transcript;
    private Latch latch = Latch.MAY_BE_SET;
    private int previous = NOTHING;
    private boolean asleep;
    private long busyUntil = Picos.LONG_AGO;
    private Message whyBusy = Message.EMPTY;
    private int working = NOTHING;
    private long workStart;

    private enum Latch {
        /** Nothing has been seen yet. */
        MAY_BE_SET,
        /** A frame that could not be read may have set it. Drivers often check the status before they go on. */
        MISSED,
        SET,
        /** The status shows it set, though the capture has no Write Enable. */
        LEFT_SET,
        CLEAR
    }

    ChipState(Transcript transcript) {
        this.transcript = transcript;
    }

    /** Whether the chip carries the command out. If not, a finding says why. An answer on MISO proves that it does. */
    boolean takes(Transfer transfer) {
        Opcode opcode = transfer.opcode();
        Frame frame = transfer.frame();
        Effect effect = opcode.effect();
        if (asleep && opcode.code() != 0xAB && effect != Effect.INTERRUPT) {
            return refuse(
                            "command while asleep",
                            frame,
                            Message.of("{command} is sent during Deep Power-down.", opcode))
                    || transfer.isAnswered();
        }
        if (frame.start() < busyUntil && effect != Effect.STATUS && effect != Effect.INTERRUPT) {
            return refuse(
                            "command while busy",
                            frame,
                            Message.of("{command} is sent without waiting for the busy chip.", opcode)
                                    .then(whyBusy))
                    || transfer.isAnswered();
        }
        if (!effect.needsWriteEnable() || (effect == Effect.CHANGE && previous == 0x50)) {
            return true;
        }
        Message missing = Message.of("{command} has no Write Enable (06h) before it.", opcode);
        if (latch == Latch.LEFT_SET) {
            transcript.find(
                    "write enable left over",
                    frame.start(),
                    missing.then("The status shows the latch still set, so the chip takes it."));
        }
        return latch != Latch.CLEAR || refuse("no write enable", frame, missing.then("The chip ignores it."));
    }

    /** Follows a command that the chip carried out. {@code place} is where the transcript has it. */
    void follow(Opcode opcode, Frame frame, int length, int place) {
        Effect effect = opcode.effect();
        switch (opcode.code()) {
            case 0x06 -> latch = Latch.SET;
            case 0x04, 0x99, 0xF0 -> latch = Latch.CLEAR;
            case 0xB9, 0xAB -> asleep = opcode.code() == 0xB9;
            default -> {}
        }
        if (effect == Effect.INTERRUPT) {
            busyUntil = Picos.LONG_AGO;
            working = NOTHING;
        } else if (effect.needsWriteEnable()) {
            startWork(opcode, frame, length, place);
        } else if (latch == Latch.MAY_BE_SET || (latch == Latch.MISSED && effect != Effect.STATUS)) {
            latch = Latch.CLEAR;
        }
        previous = opcode.code();
    }

    /** After a frame that could not be read, which may have been any command. */
    void forget() {
        latch = Latch.MISSED;
        working = NOTHING;
    }

    /** Takes the last answer to 05h in a frame. A MISO that floats gives FFh, or busy without a cause. */
    void sawStatus(int status, Frame frame) {
        if (status == 0xFF || (working == NOTHING && (status & 3) == 1)) {
            return;
        }
        if ((status & 1) != 0) {
            busyUntil = Math.max(busyUntil, frame.end() + NO_REAL_WAIT);
            whyBusy = Message.of("The last status said busy.");
            return;
        }
        busyUntil = Picos.LONG_AGO;
        if (working != NOTHING) {
            transcript.setBusy(working, frame.end() - workStart);
            working = NOTHING;
        }
        if ((status & 2) != 0 && latch == Latch.CLEAR) {
            latch = Latch.LEFT_SET;
        }
    }

    private void startWork(Opcode opcode, Frame frame, int length, int place) {
        // Word programming keeps the latch until 04h.
        latch = opcode.effect() == Effect.PROGRAM_WORD ? Latch.SET : Latch.CLEAR;
        working = place;
        workStart = frame.end();
        long quickest = opcode.effect() == Effect.ERASE
                ? QUICKEST_ERASE
                : opcode.effect().isProgram() ? QUICKEST_PROGRAM + Math.min(length, 256) * QUICKEST_BYTE : 0;
        busyUntil = frame.end() + quickest;
        whyBusy = Message.of("{command} came less than {time} earlier.", opcode, Times.format(quickest));
    }

    private boolean refuse(String rule, Frame frame, Message text) {
        transcript.find(rule, frame.start(), text);
        return false;
    }
}
