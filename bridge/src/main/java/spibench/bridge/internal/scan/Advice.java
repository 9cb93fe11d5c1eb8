package spibench.bridge.internal.scan;

import java.util.HexFormat;
import java.util.stream.Collectors;
import spibench.bridge.BridgeException;
import spibench.core.Names;

/** What to tell a user whose bridge cannot be opened. */
public final class Advice {
    public static final String JUMPER = "It is jumpered as a serial or printer port. Move the jumper to the programmer "
            + "position (1-2 on the black board) and plug it in again.";
    public static final String NOT_HIGH_SPEED = "It is an FT2232C or D, or an imitation, and lacks the commands of the "
            + "H series. Use an FT232H, FT2232H or FT4232H.";

    private Advice() {}

    public static BridgeException cannotOpen(BridgeException.Reason reason, BridgeType type, String location) {
        String bridge = "The " + Names.of(type) + " at " + location;
        return new BridgeException(
                reason,
                bridge
                        + switch (reason) {
                            case DENIED -> " cannot be opened: permission denied. " + permission(type);
                            case BUSY -> " is busy. Close the other program that is using it.";
                            case DRIVER -> " has the wrong driver, or none. " + driver(type);
                            case WRONG_MODE -> " cannot be used. " + JUMPER;
                            case ABSENT, AMBIGUOUS, LOST -> " is gone or does not respond. Plug it in again.";
                        });
    }

    public static BridgeException lost(String detail) {
        return new BridgeException(
                BridgeException.Reason.LOST,
                "The bridge was lost (" + detail + "). Check its cable and its supply, and plug it in again.");
    }

    /** For a library that carries its native part in its jar and unpacks it to load it. */
    public static BridgeException cannotLoad(String library, Throwable cause) {
        BridgeException failure = new BridgeException(
                BridgeException.Reason.DRIVER,
                "The " + library + " library cannot be loaded on " + System.getProperty("os.name") + " "
                        + System.getProperty("os.arch") + ". It is unpacked into "
                        + System.getProperty("java.io.tmpdir")
                        + ", which must be writable and allow execution; choose another folder with"
                        + " SPIBENCH_JAVA_OPTS=-Djava.io.tmpdir=FOLDER. If that is not the cause, it may not be built"
                        + " for this system: --verbose shows the loader's message. -p sim and -p serprog:ip=HOST:PORT"
                        + " work without it.");
        failure.initCause(cause);
        return failure;
    }

    /** The line of {@code 60-spibench.rules} for this type. */
    public static String udevRule(BridgeType type) {
        HexFormat hex = HexFormat.of();
        return "SUBSYSTEM==\"usb\", ATTR{idVendor}==\"" + hex.toHexDigits((short) type.vendorId())
                + "\", ATTR{idProduct}==\""
                + type.productIds().stream()
                        .map(id -> hex.toHexDigits(id.shortValue()))
                        .collect(Collectors.joining("|"))
                + "\", MODE=\"0660\", GROUP=\"plugdev\", TAG+=\"uaccess\"";
    }

    private static String permission(BridgeType type) {
        return "Put this udev rule in /etc/udev/rules.d/60-spibench.rules and plug the bridge in again:\n  "
                + udevRule(type) + "\nOver SSH or as a service, also join the group plugdev.";
    }

    private static String driver(BridgeType type) {
        return "Install " + (type == BridgeType.CH341A ? "WCH's CH341PAR" : "FTDI's D2XX")
                + " driver, or bind WinUSB to it with Zadig, and leave out driver= so that either is found.";
    }
}
