package spibench.bridge.discovery;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.internal.SpecText;
import spibench.bridge.internal.libusb.LibUsbSession;
import spibench.bridge.internal.scan.Candidate;
import spibench.bridge.internal.serprog.SerprogBridge;
import spibench.bridge.internal.serprog.SerprogSpec;
import spibench.bridge.internal.trace.TracingBridge;
import spibench.core.Message;

/** Lists and opens the bridges of this computer. Any number of threads may call it at once. */
public final class Bridges {
    private Bridges() {}

    /**
     * Unpacks and loads libusb, which the first listing or opening would otherwise do. A short program can call it on
     * another thread while it starts. It touches no device and never throws.
     */
    public static void preload() {
        LibUsbSession.preload();
    }

    /**
     * The USB bridges that are plugged in and could be used, in the order of their port paths.
     *
     * @throws BridgeException if no USB driver can be loaded
     */
    public static List<BridgeId> list() {
        try (Inventory inventory = Inventory.take(UsbChoice.ANY)) {
            return inventory.plugged().stream()
                    .filter(candidate -> candidate.whyUnusable().isEmpty())
                    .map(Candidate::id)
                    .toList();
        }
    }

    /** Those that {@link #list} leaves out because of how they are jumpered or built. */
    public static List<Checkup.Finding> unusable() {
        try (Inventory inventory = Inventory.take(UsbChoice.ANY)) {
            return inventory.unusable();
        }
    }

    /**
     * Opens the one bridge that is plugged in.
     *
     * @throws BridgeException if there is none or more than one, or if it cannot be opened
     */
    public static Bridge open() {
        return open(UsbChoice.ANY);
    }

    /**
     * Opens the bridge that this text names: {@code ft232h}, {@code ch341a:usb=1-2.3} or {@code
     * serprog:dev=/dev/ttyACM0}. For a simulated bridge, use {@code spibench.sim.Simulator}.
     *
     * @throws spibench.core.InputException if the text names no kind of bridge, or has a wrong key
     * @throws BridgeException if not exactly one bridge matches, or if it cannot be opened
     */
    public static Bridge open(String spec) {
        SpecText text = new SpecText(spec);
        return isSerprog(text) ? SerprogBridge.open(SerprogSpec.of(text)) : open(UsbChoice.of(text));
    }

    /**
     * Opens a bridge from {@link #list}, by its place.
     *
     * @throws BridgeException if it is gone or cannot be opened
     */
    public static Bridge open(BridgeId id) {
        return open(specOf(id));
    }

    /** The text that makes {@link #open(String)} open this bridge from {@link #list}. */
    public static String specOf(BridgeId id) {
        return id.type() + ":usb=" + id.location();
    }

    /** Finds out whether each USB bridge could be opened. It changes no pin and takes no bridge from its user. */
    public static Checkup checkUp() {
        return checkUp(UsbChoice.ANY);
    }

    /** As {@link #checkUp()}, for the bridges that this text names. A serprog board is asked for its name. */
    public static Checkup checkUp(String spec) {
        SpecText text = new SpecText(spec);
        return isSerprog(text)
                ? Checkup.of(List.of(), List.of(checkUp(SerprogSpec.of(text))))
                : checkUp(UsbChoice.of(text));
    }

    /**
     * Wraps a bridge so that what it puts on the wires is also written to a VCD file. Later trouble with the file is a
     * warning.
     *
     * @throws spibench.core.InputException if the file cannot be made; the bridge is then closed
     */
    public static Bridge withTrace(Bridge bridge, Path file, Consumer<Message> warnings) {
        return TracingBridge.open(bridge, file, warnings);
    }

    /** As {@link #withTrace}, with the warnings as English text. */
    public static Bridge traced(Bridge bridge, Path file, Consumer<String> warnings) {
        return withTrace(bridge, file, warning -> warnings.accept(warning.toString()));
    }

    private static boolean isSerprog(SpecText text) {
        return text.name().equals("serprog");
    }

    private static Bridge open(UsbChoice choice) {
        try (Inventory inventory = Inventory.take(choice)) {
            return inventory.open();
        }
    }

    private static Checkup checkUp(UsbChoice choice) {
        try (Inventory inventory = Inventory.take(choice)) {
            return inventory.checkUp();
        }
    }

    private static Checkup.Finding checkUp(SerprogSpec spec) {
        String link = spec.address().kind();
        try (SerprogBridge bridge = SerprogBridge.open(spec)) {
            return new Checkup.Finding(spec.id(), link + ", firmware " + bridge.firmware(), Optional.empty());
        } catch (BridgeException problem) {
            return new Checkup.Finding(spec.id(), link, Optional.of(problem));
        }
    }
}
