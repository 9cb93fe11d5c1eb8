package spibench.bridge.internal.scan;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import spibench.bridge.BridgeException;
import spibench.core.Message;
import spibench.core.Names;

/** What to tell a user whose bridge cannot be opened. */
public final class Advice {
    private Advice() {}

    public static BridgeException cannotOpen(BridgeException.Reason reason, BridgeType type, String location) {
        String name = Names.of(type);
        return new BridgeException(
                reason,
                switch (reason) {
                    case DENIED ->
                        Message.of("The {type} at {location} cannot be opened: permission denied.", name, location)
                                .then(permission(type));
                    case BUSY ->
                        Message.of("The {type} at {location} is busy.", name, location)
                                .then("Close the other program that is using it.");
                    case DRIVER ->
                        Message.of("The {type} at {location} has the wrong driver, or none.", name, location)
                                .then(driver(type));
                    case WRONG_MODE -> cannotBeUsed(type, location, wrongMode(type));
                    default ->
                        Message.of(
                                "The {type} at {location} is gone or does not respond. Plug it in again.",
                                name,
                                location);
                });
    }

    public static Message cannotBeUsed(BridgeType type, String location, Message why) {
        return Message.of("The {type} at {location} cannot be used.", Names.of(type), location)
                .then(why);
    }

    /** The cause and the cure when a device of this family is jumpered or built so that it has no SPI. */
    public static Message wrongMode(BridgeType type) {
        return switch (type) {
            case CH341A ->
                Message.of("It is jumpered as a serial or printer port.")
                        .then(
                                "Move the jumper to the programmer position (1-2 on the black board) and plug it in again.");
            case CH347 ->
                Message.of("It is a CH347T in the wrong mode.")
                        .then(
                                "Set it to mode 1, with RTS1 (pin 13) low and DTR1 (pin 10) high or open, and plug it in again.");
            case FT232H, FT2232H, FT4232H ->
                Message.of("It is an FT2232C or D, or an imitation, and lacks the commands of the H series.")
                        .then("Use an FT232H, FT2232H or FT4232H.");
        };
    }

    /** {@code detail} is what the driver reported, such as the name of its error. */
    public static BridgeException lost(String detail) {
        return new BridgeException(
                BridgeException.Reason.LOST,
                Message.of("The bridge was lost ({detail}).", detail)
                        .then("Check its cable and its supply, and plug it in again."));
    }

    /** For a library that carries its native part in its jar and unpacks it to load it. */
    public static BridgeException cannotLoad(String library, Throwable cause) {
        String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
        BridgeException failure = new BridgeException(
                BridgeException.Reason.DRIVER,
                Message.of("The {library} library cannot be loaded on {system}.", library, system)
                        .then(
                                "It is unpacked into {folder}, which must be writable and allow execution.",
                                System.getProperty("java.io.tmpdir"))
                        .then("Choose another folder with the Java property java.io.tmpdir.")
                        .then("If that is not the cause, the library may not be built for this system."));
        failure.initCause(cause);
        return failure;
    }

    /** This type's lines of {@code 60-spibench.rules}. udev drops a whole line whose group is missing, so there are two. */
    public static List<String> udevRules(BridgeType type) {
        HexFormat hex = HexFormat.of();
        String match = "SUBSYSTEM==\"usb\", ATTR{idVendor}==\"" + hex.toHexDigits((short) type.vendorId())
                + "\", ATTR{idProduct}==\""
                + type.productIds().stream()
                        .map(id -> hex.toHexDigits(id.shortValue()))
                        .collect(Collectors.joining("|"))
                + "\", ";
        return List.of(match + "TAG+=\"uaccess\"", match + "MODE=\"0660\", GROUP=\"plugdev\"");
    }

    private static Message permission(BridgeType type) {
        return Message.of(
                        "Put these udev rules in /etc/udev/rules.d/60-spibench.rules and plug the bridge in again:\n  {rules}",
                        Message.join("\n  ", udevRules(type)))
                .then(
                        "\nOver SSH or as a service, also join the group plugdev. If it is missing, make it with 'groupadd --system plugdev'.");
    }

    private static Message driver(BridgeType type) {
        return Message.of(
                "Install the maker's {driver} driver, or bind WinUSB to it with Zadig, and leave out driver= so that either is found.",
                type.isFtdi() ? "D2XX" : "CH341PAR");
    }
}
