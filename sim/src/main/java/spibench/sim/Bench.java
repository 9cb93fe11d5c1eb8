package spibench.sim;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.Wiring;
import spibench.bridge.internal.ch341.Ch341UsbPipe;
import spibench.bridge.internal.mpsse.FtdiUsbPipe;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.scan.BridgeType;
import spibench.core.Names;
import spibench.sim.board.Board;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.Picos;
import spibench.sim.board.Violation;
import spibench.sim.bridge.BridgeFault;
import spibench.sim.bridge.SimulatedCh341a;
import spibench.sim.bridge.SimulatedFt232h;
import spibench.sim.bridge.SimulatedUsb;

/** A part wired to a simulated bridge. The bridge that it opens is the real encoder, over simulated USB. */
public final class Bench {
    private static final Map<BridgeFault, BridgeException.Reason> OPEN_FAULTS = Map.of(
            BridgeFault.ABSENT, BridgeException.Reason.ABSENT,
            BridgeFault.DENIED, BridgeException.Reason.DENIED,
            BridgeFault.BUSY, BridgeException.Reason.BUSY,
            BridgeFault.DRIVER, BridgeException.Reason.DRIVER,
            BridgeFault.UART, BridgeException.Reason.WRONG_MODE);

    private final SimBridge kind;
    private final Faults faults;
    private final Board board;
    private final SimulatedUsb usb;

    public Bench(SimBridge kind, Part part) {
        this(kind, part, Faults.NONE, Wiring.DEFAULT);
    }

    public Bench(SimBridge kind, Part part, Faults faults, Wiring wiring) {
        this.kind = kind;
        this.faults = faults;
        this.board = new Board(part, kind.pinsOf(part, wiring));
        this.usb = kind == SimBridge.FT232H ? new SimulatedFt232h(board, faults) : new SimulatedCh341a(board, faults);
    }

    public Bridge open() {
        return open("sim");
    }

    /** Opens the bridge as if it were plugged in at this location. */
    public Bridge open(String location) {
        BridgeType type = kind == SimBridge.FT232H ? BridgeType.FT232H : BridgeType.CH341A;
        OPEN_FAULTS.forEach((fault, reason) -> {
            if (faults.has(fault)) {
                throw Advice.cannotOpen(reason, fault == BridgeFault.UART ? BridgeType.CH341A : type, location);
            }
        });
        CommandPipe pipe = kind == SimBridge.FT232H ? new FtdiUsbPipe(usb, 0) : new Ch341UsbPipe(usb);
        return type.open(new BridgeId(Names.of(type), location, null), pipe, Optional.empty());
    }

    public SimulatedUsb usb() {
        return usb;
    }

    public Board board() {
        return board;
    }

    public List<Violation> violations() {
        return board.violations();
    }

    /** Virtual time since the bench was built. */
    public Duration elapsed() {
        return Picos.toDuration(board.now());
    }
}
