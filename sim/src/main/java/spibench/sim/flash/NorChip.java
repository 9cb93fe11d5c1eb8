package spibench.sim.flash;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.PartState;
import spibench.sim.board.Picos;
import spibench.sim.board.Signal;
import spibench.sim.board.Wires;

/** The pins of a NOR chip: timing checks, shift registers, and the contact in its socket. */
public final class NorChip implements Part {
    private static final long SELECT_SET_UP = 7 * Picos.NANO;
    private static final long SELECT_HOLD = 5 * Picos.NANO;
    private static final long DATA_SET_UP = 2 * Picos.NANO;
    private static final int BYTES_PER_READ_ERROR = 20_000;

    private final NorModel.Limits limits;
    private final NorCounters counters = new NorCounters();
    private final NorLogic logic;
    private final Random noise = new Random(1);
    private final boolean shorted;
    private final long liftAfter;
    private final long noisyBelowPeriod;
    private volatile boolean seated;
    private boolean listening;
    private long bytesTaken;
    private long period = Picos.NEVER;
    private int bits;
    private int in;
    private int out = 0xFF;
    private boolean misoLow;

    /** {@code cells} holds the chip's contents and is changed in place. */
    public NorChip(NorModel model, ByteBuffer cells, Faults faults) {
        this.limits = model.limits();
        this.logic = new NorLogic(model, cells, faults, counters);
        this.seated = !faults.has(FlashFault.EMPTY);
        this.shorted = faults.has(FlashFault.SHORTED);
        this.liftAfter = faults.number(FlashFault.LIFT).orElse(Long.MAX_VALUE);
        OptionalLong noisyAbove = faults.number(FlashFault.NOISE);
        this.noisyBelowPeriod = noisyAbove.isEmpty() ? 0 : Picos.MICRO / Math.max(1, noisyAbove.getAsLong());
    }

    public NorCounters counters() {
        return counters;
    }

    public boolean isAsleep() {
        return logic.isAsleep();
    }

    /** The lasting bits of its first status register. */
    public int status() {
        return registers().status1();
    }

    /** All that a driver must leave as it found it. */
    public NorRegisters registers() {
        return logic.registers();
    }

    /** The factory's unique ID; no bytes if the part has none. */
    public byte[] uniqueId() {
        return logic.uniqueId();
    }

    /** Ends the busy time now, for a replay in which a real chip sets the pace. */
    public void finishWork() {
        logic.finishWork();
    }

    /** Puts the chip in its socket or takes it out; any thread may. */
    public void setSeated(boolean inSocket) {
        seated = inSocket;
    }

    @Override
    public Socket socket() {
        return Socket.FLASH;
    }

    @Override
    public Map<String, Signal> lineNames() {
        return Map.of("cs", Signal.SELECT);
    }

    @Override
    public void save(PartState state) {
        logic.save(state);
    }

    @Override
    public void restore(PartState state) {
        logic.restore(state);
    }

    @Override
    public boolean pullsLow(Signal signal, Wires wires) {
        return signal == Signal.SENSE && (shorted || misoLow);
    }

    @Override
    public void edge(Signal signal, Wires wires) {
        if (signal == Signal.SELECT) {
            if (wires.isHigh(Signal.SELECT)) {
                deselect(wires);
            } else {
                select(wires);
            }
        } else if (listening && signal == Signal.DATA) {
            wires.atLeast("tCHDX (data hold)", wires.sinceRise(Signal.CLOCK), limits.dataHold());
        } else if (listening && signal == Signal.CLOCK) {
            clock(wires);
        }
    }

    @Override
    public int shiftByte(int mosi, long halfPeriod, Wires wires) {
        if (bits != 0) {
            return EDGE_BY_EDGE;
        }
        int shifted = out;
        if (listening) {
            period = 2 * halfPeriod;
            wires.atLeast("tCH/tCL (clock pulse)", halfPeriod, limits.pulse());
            wires.atLeast("clock period", period, limits.period());
            wires.atLeast("tSLCH (CS# set-up)", wires.sinceFall(Signal.SELECT) + halfPeriod, SELECT_SET_UP);
            take(mosi, wires);
            misoLow = (out & 0x80) == 0;
        }
        return shorted ? 0 : shifted;
    }

    private void select(Wires wires) {
        wires.atLeast("tSHSL (CS# high)", wires.sinceRise(Signal.SELECT), limits.deselect());
        listening = seated && bytesTaken < liftAfter;
        if (listening) {
            logic.select(wires);
        } else {
            logic.powerOff();
        }
    }

    private void deselect(Wires wires) {
        if (listening && bits == 0) {
            wires.atLeast("tCHSH (CS# hold)", wires.sinceRise(Signal.CLOCK), SELECT_HOLD);
            logic.finish(wires);
        }
        listening = false;
        bits = 0;
        out = 0xFF;
        misoLow = false;
    }

    private void clock(Wires wires) {
        wires.atLeast("tCH/tCL (clock pulse)", wires.sinceChange(Signal.CLOCK), limits.pulse());
        if (!wires.isHigh(Signal.CLOCK)) {
            misoLow = (out << bits & 0x80) == 0;
            return;
        }
        period = wires.sinceRise(Signal.CLOCK);
        wires.atLeast("clock period", period, limits.period());
        wires.atLeast("tSLCH (CS# set-up)", wires.sinceFall(Signal.SELECT), SELECT_SET_UP);
        wires.atLeast("tDVCH (data set-up)", wires.sinceChange(Signal.DATA), DATA_SET_UP);
        in = (in << 1 & 0xFF) | (wires.isHigh(Signal.DATA) ? 1 : 0);
        bits = (bits + 1) % Byte.SIZE;
        if (bits == 0) {
            take(in, wires);
        }
    }

    private void take(int value, Wires wires) {
        if (++bytesTaken >= liftAfter || !seated) {
            listening = false;
            out = 0xFF;
            misoLow = false;
            return;
        }
        out = logic.take(value, wires);
        if (period < noisyBelowPeriod && noise.nextInt(BYTES_PER_READ_ERROR) == 0) {
            out ^= 1 << noise.nextInt(Byte.SIZE);
        }
    }
}
