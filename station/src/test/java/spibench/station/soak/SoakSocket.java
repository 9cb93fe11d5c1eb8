package spibench.station.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import spibench.bridge.Bridge;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Part;
import spibench.sim.board.PartState;
import spibench.sim.board.Signal;
import spibench.sim.board.Wires;
import spibench.sim.flash.NorChip;
import spibench.station.LineSocket;
import spibench.station.SocketView.State;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Result;

/** A socket whose operator often changes a passed unit so quickly that no look finds the socket empty. */
final class SoakSocket implements LineSocket, Part {
    /** More than a few looks need. */
    private static final int MOST_TRANSACTIONS_UNDER_OLD_PASS = 30;

    private final String label;
    private final SimBridge bridge;
    private final SoakFloor floor;
    private final List<SoakChip> takenOut = new ArrayList<>();
    private SoakChip chip;
    private NorChip pins;
    private boolean judged;
    private boolean empty;
    private boolean showsPass;
    private int transactionsUnderOldPass;

    SoakSocket(String label, SimBridge bridge, SoakFloor floor) {
        this.label = label;
        this.bridge = bridge;
        this.floor = floor;
        seatNext();
    }

    /** Called on the socket's thread, between the record and the lamp. */
    void finished(UnitRecord unit) {
        floor.judge(chip, unit);
        judged = true;
        if (unit.result() == Result.PASS && floor.happens("swaps before the lamp", 0.05)) {
            swap();
        }
    }

    @Override
    public void entered(State state) {
        showsPass = state == State.PASS || state == State.RECHECKED;
        if (showsPass && !judged) {
            floor.wrong("a pass was shown for chip " + chip.number + ", which was never attempted");
        }
        if (showsPass && floor.happens("swaps between looks", 0.5)) {
            swap();
        } else if (state.isVerdict()) {
            empty = true;
            floor.mayStall();
        } else if (state == State.EMPTY) {
            if (judged || takenOut.isEmpty()) {
                swap();
            }
            takenOut.forEach(floor::takeBack);
            takenOut.clear();
        }
    }

    private void swap() {
        takenOut.add(chip);
        seatNext();
        floor.mayStall();
    }

    private void seatNext() {
        chip = floor.nextChip();
        pins = chip.powerUp();
        judged = false;
        empty = false;
        transactionsUnderOldPass = 0;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Bridge open() {
        return new Bench(bridge, this).open(label);
    }

    @Override
    public Socket socket() {
        return pins.socket();
    }

    @Override
    public Map<String, Signal> lineNames() {
        return pins.lineNames();
    }

    @Override
    public void edge(Signal signal, Wires wires) {
        if (signal == Signal.SELECT
                && !wires.isHigh(signal)
                && showsPass
                && !judged
                && ++transactionsUnderOldPass == MOST_TRANSACTIONS_UNDER_OLD_PASS) {
            floor.wrong("chip " + chip.number + " inherited a pass");
            empty = true;
        }
        pins.edge(signal, wires);
    }

    @Override
    public boolean pullsLow(Signal signal, Wires wires) {
        return !empty && pins.pullsLow(signal, wires);
    }

    @Override
    public int shiftByte(int mosi, long halfPeriod, Wires wires) {
        return empty ? 0xFF : pins.shiftByte(mosi, halfPeriod, wires);
    }

    @Override
    public void save(PartState state) {}

    @Override
    public void restore(PartState state) {}
}
