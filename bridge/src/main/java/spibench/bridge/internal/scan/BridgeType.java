package spibench.bridge.internal.scan;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeId;
import spibench.bridge.internal.ch341.Ch341Bridge;
import spibench.bridge.internal.mpsse.FtdiModel;
import spibench.bridge.internal.mpsse.MpsseBridge;
import spibench.bridge.internal.pins.PinLayout;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.pipe.GuardedPipe;
import spibench.core.Frequency;

/** The USB bridges that have an encoder here. */
public enum BridgeType {
    FT232H(FtdiModel.FT232H),
    FT2232H(FtdiModel.FT2232H),
    FT4232H(FtdiModel.FT4232H),
    CH341A(null);

    private final @Nullable FtdiModel ftdi;

    BridgeType(@Nullable FtdiModel ftdi) {
        this.ftdi = ftdi;
    }

    public static BridgeType of(FtdiModel model) {
        return valueOf(model.name());
    }

    public int vendorId() {
        return ftdi == null ? 0x1A86 : 0x0403;
    }

    /** The usual USB product ID, then those of the HP and HA variants. */
    public List<Integer> productIds() {
        return switch (this) {
            case FT232H -> List.of(0x6014, 0x6044, 0x6045);
            case FT2232H -> List.of(0x6010, 0x6040, 0x6042);
            case FT4232H -> List.of(0x6011, 0x6041, 0x6043, 0x6048);
            case CH341A -> List.of(0x5512);
        };
    }

    public int ports() {
        return ftdi == null ? 1 : ftdi.ports();
    }

    public PinLayout layout() {
        return ftdi == null ? PinLayout.CH341A : ftdi.layout();
    }

    /** Puts this type's encoder on the pipe, which the bridge then owns. */
    public Bridge open(BridgeId id, CommandPipe pipe, Optional<Frequency> clockLimit) {
        CommandPipe guarded = new GuardedPipe(pipe);
        return ftdi == null ? Ch341Bridge.open(id, guarded) : MpsseBridge.open(id, guarded, ftdi, clockLimit);
    }
}
