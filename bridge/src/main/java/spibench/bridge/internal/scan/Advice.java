package spibench.bridge.internal.scan;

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
                            case DRIVER ->
                                " is bound to a driver that libusb cannot use. Install the maker's driver and use driver=vendor, or bind WinUSB with Zadig.";
                            case WRONG_MODE -> " cannot be used. " + JUMPER;
                            case ABSENT, AMBIGUOUS, LOST -> " is gone or does not respond. Plug it in again.";
                        });
    }

    public static String nativeLibrary() {
        return "The USB library cannot be loaded on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch")
                + ". It is unpacked into " + System.getProperty("java.io.tmpdir")
                + ", which must be writable and allow execution; choose another with SPIBENCH_JAVA_OPTS=-Djava.io.tmpdir=FOLDER."
                + " On Apple Silicon, install libusb too. -p sim and serprog work without it.";
    }

    private static String permission(BridgeType type) {
        if (!System.getProperty("os.name").startsWith("Linux")) {
            return "Close any other program that is using it.";
        }
        String device = switch (type) {
            case CH341A -> "1a86\", ATTR{idProduct}==\"5512";
            case FT232H -> "0403\", ATTR{idProduct}==\"6014";
            case FT2232H -> "0403\", ATTR{idProduct}==\"6010";
            case FT4232H -> "0403\", ATTR{idProduct}==\"6011";
        };
        return "Put this udev rule in /etc/udev/rules.d/60-spibench.rules and plug the bridge in again:\n"
                + "  SUBSYSTEM==\"usb\", ATTR{idVendor}==\"" + device
                + "\", MODE=\"0660\", GROUP=\"plugdev\", TAG+=\"uaccess\"";
    }
}
