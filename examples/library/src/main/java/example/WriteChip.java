package example;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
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
        try (Bridge bridge = Bridges.open();
                Flash flash = Flash.on(bridge.spi(Wiring.DEFAULT)).connect()) {
            ImageFile file = ImageFile.read(Path.of(arguments[0]), Optional.empty(), OptionalLong.empty());
            Image image = file.placeOn(flash.chip());
            flash.write(image);
            System.out.println("Wrote and verified " + image.size() + " bytes on a " + flash.chip().name());
        } catch (SpibenchException failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }
}
