package spibench.sim.lcd;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.PartState;
import spibench.sim.board.Signal;
import spibench.sim.board.Wires;

/** An LCD driver with its glass. It checks every edge against the datasheet's timing. */
public final class LcdChip implements Part {
    private final LcdType type;
    private final Faults faults;
    private final LcdLimits limits;
    private final LcdRam ram;
    private final LcdControl control;
    private final boolean absent;
    private final boolean shorted;
    private LcdFrame frame;
    private boolean driving;
    private boolean output;
    private long outputValid;

    /** A GN1622 at 3 V. */
    public LcdChip(Faults faults) {
        this(LcdType.GN1622, false, faults);
    }

    public LcdChip(LcdType type, boolean fiveVolts, Faults faults) {
        this.type = type;
        this.faults = faults;
        checkFaults();
        limits = LcdLimits.of(fiveVolts, type == LcdType.HT1621 || faults.has(LcdFault.HOLTEK));
        ram = new LcdRam(faults);
        control = new LcdControl(type, faults);
        frame = new LcdFrame(ram, control, type.addresses());
        absent = faults.has(LcdFault.NO_CHIP);
        shorted = faults.has(LcdFault.SHORTED);
    }

    public LcdType type() {
        return type;
    }

    /** Puts it in the state after a usual start-up: blank, on the RC clock, with the display on. */
    public void assumeRunning() {
        ram.clear();
        control.assumeRunning();
    }

    /** The datasheet's name for the command C8..C1; empty if its table has none. */
    public Optional<String> commandName(int code) {
        return LcdInstruction.of(type, code).map(instruction -> instruction.title(code));
    }

    /** Whether this is an HT1621 that has not been told its bias, which leaves the glass blank. */
    public boolean lacksBias() {
        return control.coms() == 0;
    }

    /** Whether someone who looks at the glass sees this segment dark. Bridged lines darken each other's segments. */
    public boolean isDark(int seg, int com) {
        if (absent
                || !control.drivesGlass()
                || seg >= type.segs()
                || com >= control.coms()
                || has(LcdFault.OPEN_SEG, seg)
                || has(LcdFault.OPEN_COM, com)) {
            return false;
        }
        return isSet(seg, com)
                || isSet(bridgedTo(LcdFault.SHORT_SEG, seg), com)
                || isSet(seg, bridgedTo(LcdFault.SHORT_COM, com));
    }

    /** The RAM, a hex digit an address. */
    public String ram() {
        return IntStream.range(0, type.addresses())
                .mapToObj(address -> Integer.toHexString(ram.get(address)))
                .collect(Collectors.joining());
    }

    /** False while the oscillator or the bias generator is off, which leaves the glass blank. */
    public boolean isOn() {
        return control.drivesGlass();
    }

    /** The buzzer's nominal pitch, or 0 while it is silent. */
    public int toneHertz() {
        return control.toneHertz();
    }

    @Override
    public Socket socket() {
        return Socket.DISPLAY;
    }

    @Override
    public Map<String, Signal> lineNames() {
        return Map.of(
                "cs",
                Signal.SELECT,
                "wr",
                Signal.CLOCK,
                "data",
                Signal.DATA,
                "rd",
                Signal.CONTROL,
                "irq",
                Signal.SENSE);
    }

    @Override
    public void edge(Signal signal, Wires wires) {
        if (absent || shorted || (signal == Signal.CONTROL && faults.has(LcdFault.NO_RD))) {
            return;
        }
        if (signal == Signal.SELECT) {
            selectEdge(wires);
        } else if (!wires.isHigh(Signal.SELECT)) {
            if (driving && wires.isDriven(Signal.DATA)) {
                wires.violation("bus contention", "the bridge drives DATA before the chip has let go");
            }
            if (signal == Signal.DATA) {
                wires.atLeast("th (data hold)", wires.sinceRise(Signal.CLOCK), limits.dataHold());
            } else {
                clockEdge(signal, wires);
            }
        }
    }

    @Override
    public boolean pullsLow(Signal signal, Wires wires) {
        if (signal == Signal.DATA) {
            return shorted || (driving && output != (wires.now() >= outputValid));
        }
        return !absent && !faults.has(LcdFault.NO_IRQ) && control.pullsIrq(wires.now());
    }

    @Override
    public void save(PartState state) {
        ram.save(state);
        control.save(state);
    }

    @Override
    public void restore(PartState state) {
        ram.restore(state);
        control.restore(state);
    }

    private void selectEdge(Wires wires) {
        if (wires.isHigh(Signal.SELECT)) {
            long sinceClock = Math.min(wires.sinceChange(Signal.CLOCK), wires.sinceChange(Signal.CONTROL));
            wires.atLeast("th1 (CS# hold)", sinceClock, limits.selectHold());
            frame.end(wires);
            driving = false;
        } else {
            wires.atLeast("tCS (CS# high)", wires.sinceRise(Signal.SELECT), limits.deselect());
            frame = new LcdFrame(ram, control, type.addresses());
        }
    }

    private void clockEdge(Signal clock, Wires wires) {
        wires.atLeast("tsu1 (CS# set-up)", wires.sinceFall(Signal.SELECT), limits.selectSetUp());
        if (!wires.isHigh(Signal.CLOCK) && !wires.isHigh(Signal.CONTROL)) {
            wires.violation("WR# and RD# low together", "in a frame");
        }
        if (clock == Signal.CLOCK) {
            writeEdge(wires);
        } else {
            readEdge(wires);
        }
    }

    private void writeEdge(Wires wires) {
        long pulse = wires.sinceChange(Signal.CLOCK);
        boolean rising = wires.isHigh(Signal.CLOCK);
        wires.atLeast("tCLK (WR# pulse)", pulse, limits.writePulse());
        if (rising || frame.isWriting()) {
            wires.atMost("WR# pulse over 125 us", pulse, limits.longestWritePulse());
        }
        driving = false;
        if (rising) {
            wires.atLeast("tsu (data set-up)", wires.sinceChange(Signal.DATA), LcdLimits.DATA_SET_UP);
            frame.take(wires.isHigh(Signal.DATA) ? 1 : 0, wires);
        }
    }

    private void readEdge(Wires wires) {
        wires.atLeast("tCLK (RD# pulse)", wires.sinceChange(Signal.CONTROL), limits.readPulse());
        if (!wires.isHigh(Signal.CONTROL)) {
            if (wires.isDriven(Signal.DATA)) {
                wires.violation("bus contention", "DATA is an output while RD# falls");
            }
            output = frame.give(wires);
            outputValid = wires.now() + LcdLimits.ACCESS_TIME;
            driving = true;
        }
    }

    private boolean isSet(int seg, int com) {
        return (ram.get((seg * type.coms() + com) / 4) >> (com % 4) & 1) != 0;
    }

    private int bridgedTo(LcdFault bridge, int line) {
        if (has(bridge, line)) {
            return line + 1;
        }
        return has(bridge, line - 1) ? line - 1 : line;
    }

    private boolean has(LcdFault fault, int number) {
        return faults.number(fault).equals(OptionalLong.of(number));
    }

    private void checkFaults() {
        Map<LcdFault, Integer> largest = Map.of(
                LcdFault.STUCK, type.addresses() - 1,
                LcdFault.STUCK_HIGH, type.addresses() - 1,
                LcdFault.ALIAS, Integer.numberOfTrailingZeros(Integer.highestOneBit(type.addresses() - 1)),
                LcdFault.OSCILLATOR, 1000,
                LcdFault.OPEN_SEG, type.segs() - 1,
                LcdFault.OPEN_COM, type.coms() - 1,
                LcdFault.SHORT_SEG, type.segs() - 2,
                LcdFault.SHORT_COM, type.coms() - 2);
        largest.forEach((fault, most) -> faults.number(fault, 0, most));
    }
}
