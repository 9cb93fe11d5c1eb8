package spibench.sim.vfd;

import java.util.Map;
import java.util.Optional;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.PartState;
import spibench.sim.board.Picos;
import spibench.sim.board.Signal;
import spibench.sim.board.Wires;

/** A Futaba tube: its serial input with the datasheet's timing, its controller, and the glass. */
public final class Tube implements Part {
    private static final long CLOCK_PERIOD = 2 * Picos.MICRO;
    private static final long CLOCK_PULSE = 700 * Picos.NANO;
    private static final long DATA_SETUP_AND_HOLD = 300 * Picos.NANO;
    private static final long SELECT_SETUP_HOLD_AND_WAIT = Picos.MICRO;
    private static final long BETWEEN_BYTES = 2 * Picos.MICRO;
    private static final long RESET_PULSE = 100 * Picos.MICRO;

    /** The longer of EEI's figure and Futaba's. */
    private static final long RESET_WAIT = 2 * Picos.MILLI;

    private static final int LAST_DOT = 34;

    private static final int NOWHERE = -2;

    private final TubeType type;
    private final int open;
    private final int stuck;
    private final int shorted;
    private final int deadGrid;
    private final int wornGrid;
    private final boolean dark;
    private Controller controller;
    private int shifter;
    private int bits;
    private int command;

    /** A 13-ST-84GINK just powered on. */
    public Tube(Faults faults) {
        this(TubeType.FUTABA_13_ST_84GINK, faults);
    }

    public Tube(TubeType type, Faults faults) {
        this.type = type;
        controller = new Controller(type);
        int lastOutput = type.hasIcons() ? Controller.AD2 : LAST_DOT;
        open = place(faults, TubeFault.OPEN, 0, lastOutput);
        stuck = place(faults, TubeFault.STUCK, 0, lastOutput);
        shorted = place(faults, TubeFault.SHORT, 0, LAST_DOT - 1);
        deadGrid = place(faults, TubeFault.GRID, 1, type.grids());
        wornGrid = place(faults, TubeFault.WORN, 1, type.grids());
        dark = faults.has(TubeFault.DARK);
    }

    public TubeType type() {
        return type;
    }

    /** Puts it in the state after a usual start-up: blank, at full brightness. */
    public void assumeRunning() {
        controller.assumeRunning();
    }

    /** The name of the command that starts with this byte; empty if this tube's table has none. */
    public Optional<String> commandName(int firstByte) {
        return Controller.name(type, firstByte);
    }

    /** The character code in a cell, counted from 0 at the left. Codes 0 to 7 are the CGRAM slots. */
    public int codeAt(int cell) {
        return controller.code(type.firstCell() + cell);
    }

    public Glow glow() {
        return new Glow(type, this::light);
    }

    /** The setting that keeps the whole tube dark, if there is one. */
    public Optional<String> darkness() {
        return controller.darkness();
    }

    @Override
    public Socket socket() {
        return Socket.DISPLAY;
    }

    @Override
    public Map<String, Signal> lineNames() {
        return Map.of("cs", Signal.SELECT, "clk", Signal.CLOCK, "data", Signal.DATA, "reset", Signal.CONTROL);
    }

    @Override
    public void edge(Signal signal, Wires wires) {
        boolean selected = !wires.isHigh(Signal.SELECT);
        if (signal == Signal.CONTROL) {
            resetEdge(wires);
        } else if (signal == Signal.SELECT) {
            selectEdge(selected, wires);
        } else if (selected && signal == Signal.DATA) {
            wires.atLeast("tDH (data hold)", wires.sinceRise(Signal.CLOCK), DATA_SETUP_AND_HOLD);
        } else if (selected && signal == Signal.CLOCK) {
            clockEdge(wires);
        }
    }

    @Override
    public boolean pullsLow(Signal signal, Wires wires) {
        return false;
    }

    @Override
    public void save(PartState state) {
        controller.save(state);
    }

    @Override
    public void restore(PartState state) {
        controller.restore(state);
    }

    private void resetEdge(Wires wires) {
        if (wires.isHigh(Signal.CONTROL)) {
            wires.atLeast("Trw (RESET# low)", wires.sinceFall(Signal.CONTROL), RESET_PULSE);
        }
        controller = new Controller(type);
    }

    private void selectEdge(boolean selected, Wires wires) {
        if (selected) {
            wires.atLeast("tCSW (CS# high)", wires.sinceRise(Signal.SELECT), SELECT_SETUP_HOLD_AND_WAIT);
            long sinceReset = wires.isHigh(Signal.CONTROL) ? wires.sinceRise(Signal.CONTROL) : 0;
            wires.atLeast("Trth (wait after RESET#)", sinceReset, RESET_WAIT);
            bits = 0;
            return;
        }
        wires.atLeast("tCSH (CS# hold)", wires.sinceRise(Signal.CLOCK), SELECT_SETUP_HOLD_AND_WAIT);
        if (bits % Byte.SIZE != 0) {
            wires.violation("incomplete byte", bits % Byte.SIZE + " bits");
        }
    }

    private void clockEdge(Wires wires) {
        wires.atLeast("tCW (clock pulse)", wires.sinceChange(Signal.CLOCK), CLOCK_PULSE);
        if (!wires.isHigh(Signal.CLOCK)) {
            if (bits > 0 && bits % Byte.SIZE == 0) {
                wires.atLeast("tDOFF (between bytes)", wires.sinceRise(Signal.CLOCK), BETWEEN_BYTES);
            }
            return;
        }
        wires.atLeast("fc (clock period)", wires.sinceRise(Signal.CLOCK), CLOCK_PERIOD);
        wires.atLeast("tCSS (CS# set-up)", wires.sinceFall(Signal.SELECT), SELECT_SETUP_HOLD_AND_WAIT);
        wires.atLeast("tDS (data set-up)", wires.sinceChange(Signal.DATA), DATA_SETUP_AND_HOLD);
        shifter = shifter >> 1 | (wires.isHigh(Signal.DATA) ? 0x80 : 0);
        bits++;
        if (bits == Byte.SIZE) {
            command = shifter;
            controller.begin(command, wires);
        } else if (bits % Byte.SIZE == 0) {
            controller.parameter(command, bits / Byte.SIZE - 2, (byte) shifter, wires);
        }
    }

    private double light(int grid, int output) {
        if (dark || output == open || grid + 1 == deadGrid) {
            return 0;
        }
        double duty = controller.duty(grid, output);
        if (output == stuck) {
            duty = controller.gridDuty(grid);
        } else if (output == shorted || output == shorted + 1) {
            duty = Math.max(controller.duty(grid, shorted), controller.duty(grid, shorted + 1));
        }
        return grid + 1 == wornGrid ? duty / 2 : duty;
    }

    private static int place(Faults faults, TubeFault fault, int first, int last) {
        return (int) faults.number(fault, first, last).orElse(NOWHERE);
    }
}
