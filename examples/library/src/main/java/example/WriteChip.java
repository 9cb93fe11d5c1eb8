package example;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import spibench.bridge.Bridge;
import spibench.bridge.discovery.Bridges;
import spibench.core.SpibenchException;
import spibench.devices.flash.Flash;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;

/** Writes a raw, Intel HEX or S-record file to the chip on the one bridge that is plugged in. */
public final class WriteChip {
    private WriteChip() {}

    public static void main(String[] arguments) {
        if (arguments.length != 1) {
            System.err.println("usage: WriteChip FILE");
            System.exit(2);
        }
        try (Bridge bridge = Bridges.open()) {
            System.out.println(write(bridge, Path.of(arguments[0])));
        } catch (SpibenchException failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }

    /** It takes its bridge from the caller, so that a test can pass a simulated one. */
    static String write(Bridge bridge, Path file) {
        try (Flash flash = Flash.on(bridge.spi()).connect()) {
            Image image = ImageFile.read(file, Optional.empty(), OptionalLong.empty()).placeOn(flash.chip());
            flash.write(image);
            return "Wrote and verified " + image.size() + " bytes on a " + flash.chip().name();
        }
    }
}
