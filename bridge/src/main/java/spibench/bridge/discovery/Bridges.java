package spibench.bridge.discovery;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeId;
import spibench.bridge.internal.SpecText;
import spibench.bridge.internal.libusb.LibUsbSession;
import spibench.bridge.internal.scan.BridgeScan;
import spibench.bridge.internal.scan.Candidate;
import spibench.bridge.internal.trace.TracingBridge;

/** Lists and opens the bridges of this computer. */
public final class Bridges {
    private Bridges() {}

    /** The USB bridges that are plugged in and could be used, in the order of their port paths. */
    public static List<BridgeId> list() {
        try (BridgeScan scan = LibUsbSession.scan()) {
            return scan.candidates().stream()
                    .filter(candidate -> candidate.whyUnusable().isEmpty())
                    .map(Candidate::id)
                    .sorted(Comparator.comparing((BridgeId id) -> id.location().length())
                            .thenComparing(BridgeId::location))
                    .toList();
        }
    }

    /** Opens the one bridge that is plugged in. */
    public static Bridge open() {
        return open(UsbChoice.ANY);
    }

    /** Opens the bridge that this text names, as after {@code -p}: {@code ft232h}, {@code ch341a:usb=1-2.3}. */
    public static Bridge open(String spec) {
        return open(UsbChoice.of(new SpecText(spec)));
    }

    /** Opens a bridge from {@link #list}, by its place. */
    public static Bridge open(BridgeId id) {
        return open(id.type() + ":usb=" + id.location());
    }

    /** Wraps a bridge so that what it puts on the wires is also written to a VCD file. Trouble with the file is a warning. */
    public static Bridge traced(Bridge bridge, Path file, Consumer<String> warnings) {
        return new TracingBridge(bridge, file, warnings);
    }

    private static Bridge open(UsbChoice choice) {
        try (BridgeScan scan = LibUsbSession.scan()) {
            Candidate candidate = UsbChooser.pick(scan.candidates(), choice);
            return candidate
                    .type()
                    .open(candidate.id(), candidate.open(choice.port()), Optional.ofNullable(choice.clockLimit()));
        }
    }
}
