package spibench.decode.memory;

import spibench.decode.frame.Bits;
import spibench.decode.frame.Bus;
import spibench.decode.frame.Frame;
import spibench.decode.frame.Line;
import spibench.decode.memory.Opcode.Effect;

/** The look of a memory chip's traffic. */
final class FlashBus implements Bus {
    private static final int BITS_TO_JUDGE_BY = 512;

    @Override
    public Line extraLine() {
        return Line.MISO;
    }

    /** A line that rests gives 00h or FFh, so these prove nothing. */
    @Override
    public boolean isPlausible(Frame frame) {
        Bits sent = frame.sent();
        if (sent.wholeBytes() == 0 || sent.byteAt(0) == 0 || sent.byteAt(0) == 0xFF) {
            return false;
        }
        Effect effect = Opcode.of(sent.byteAt(0)).effect();
        return effect != Effect.UNKNOWN
                && (sent.count() % Byte.SIZE == 0 || effect.isWide() || frame.cut() == Frame.Cut.END);
    }

    /** MISO moves in answers, and rests during opcodes. That tells it from the other two lines of a quad chip. */
    @Override
    public int evidenceOfExtraLine(Frame frame) {
        boolean answers =
                isPlausible(frame) && Opcode.of(frame.sent().byteAt(0)).effect().answers();
        Bits miso = frame.answered();
        return (answers ? miso.changes(Byte.SIZE - 1, BITS_TO_JUDGE_BY) : 0)
                - 2 * Math.max(0, miso.changes(0, Byte.SIZE) - 1);
    }
}
