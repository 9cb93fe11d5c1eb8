package spibench.sim;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.Wiring;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.scan.BridgeType;
import spibench.bridge.internal.scan.OpenOptions;
import spibench.core.Names;
import spibench.sim.board.Board;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.Picos;
import spibench.sim.board.Violation;
import spibench.sim.bridge.BridgeFault;
import spibench.sim.bridge.SimulatedCh341a;
import spibench.sim.bridge.SimulatedCh347;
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
        this.usb = switch (kind) {
            case FT232H -> new SimulatedFt232h(board, faults);
            case CH341A -> new SimulatedCh341a(board, faults);
            case CH347 -> new SimulatedCh347(board, faults);
        };
    }

    public Bridge open() {
        return open("sim");
    }

    /** Opens the bridge as if it were plugged in at this location. */
    public Bridge open(String location) {
        BridgeType type = BridgeType.valueOf(kind.name());
        OPEN_FAULTS.forEach((fault, reason) -> {
            if (faults.has(fault)) {
                throw Advice.cannotOpen(
                        reason, fault == BridgeFault.UART && type.isFtdi() ? BridgeType.CH341A : type, location);
            }
        });
        return type.open(new BridgeId(Names.of(type), location, null), productId(), usb, OpenOptions.DEFAULT);
    }

    /** The USB product ID that the bridge shows. */
    public int productId() {
        return switch (kind) {
            case FT232H -> 0x6014;
            case CH341A -> faults.has(BridgeFault.UART) ? 0x5523 : 0x5512;
            case CH347 -> faults.has(BridgeFault.UART) ? 0x55DA : faults.has(BridgeFault.FIRMWARE) ? 0x55DB : 0x55DE;
        };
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
