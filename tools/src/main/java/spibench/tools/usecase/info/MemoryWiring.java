package spibench.tools.usecase.info;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.core.Message;

/** The wiring sheets of flash chips and font ROMs. */
final class MemoryWiring {
    private static final Wire.BridgePins SUPPLY = Wire.BridgePins.same("3.3 V");
    private static final Wire.BridgePins OPEN = Wire.BridgePins.same("-");
    private static final Message HOLD =
            Message.of("Pull HOLD# up through about 2 kOhm; left open, it makes the chip fall silent.");
    private static final List<Message> FOR_ALL = List.of(
            Message.of(
                    "The black CH341A board drives CS#, SCK and MOSI at nearly 5 V, over the 3.6 V limit. Modify it or shift the levels."),
            Message.of("On Adafruit FT232H boards the pins are D0 to D7, and the I2C switch must be off."),
            Message.of("On CH347 boards SCS0 is often marked CS0. A CH347T must be set to mode 1."),
            Message.of("Keep wires under 20 cm, and put 100 nF across the supply at the chip."));

    private MemoryWiring() {}

    static List<WiringSheet> sheets() {
        return List.of(
                sheet(
                        List.of("flash", "gt5hl32s3w"),
                        Message.of("SPI flash or font ROM in SOP8"),
                        wires("1 6 5 2 7 3 8 4", "WP#", SUPPLY)),
                sheet(
                        List.of("gt32l32s0140"),
                        Message.of("GT32L32S0140 in SOP8"),
                        wires("1 6 5 2 7 3 8 4", "NC", OPEN),
                        Message.of("The DFN8 packages differ: see firmware-notes/gt32l32s0140.md."),
                        HOLD),
                sheet(
                        List.of("gt31l24m3w40"),
                        Message.of("GT31L24M3W40 in DFN8 2x3"),
                        wires("7 4 3 8 5 2 6 1", "NC", OPEN),
                        Message.of(
                                "This is not the pin order of an SOP8 flash: a pin-for-pin adapter puts the supply on the wrong pins."),
                        HOLD),
                sheet(
                        List.of("font-rom"),
                        Message.of("Genitop font ROM"),
                        wires("? ? ? ? ? ? ? ?", "WP#", SUPPLY),
                        Message.of(
                                "Pin numbers differ between packages and editions; take them from the datasheet of the part in hand. Not every font ROM has WP#."),
                        HOLD));
    }

    private static WiringSheet sheet(List<String> names, Message title, List<Wire> wires, Message... notes) {
        return new WiringSheet(
                names,
                title,
                wires,
                Stream.concat(Stream.of(notes), FOR_ALL.stream()).toList());
    }

    /** {@code pinout} gives the chip's pins in the order of the rows. Chips differ in what the sixth is. */
    private static List<Wire> wires(String pinout, String sixth, Wire.BridgePins sixthGoesTo) {
        Iterator<String> pins = List.of(pinout.split(" ")).iterator();
        Optional<String> fixed = Optional.empty();
        return List.of(
                new Wire("CS#", pins.next(), Optional.of("cs"), spi("AD3", "D0", "SCS0")),
                new Wire("SCK", pins.next(), fixed, spi("AD0", "D3", "SCK")),
                new Wire("MOSI (SI)", pins.next(), fixed, spi("AD1", "D5", "MOSI")),
                new Wire("MISO (SO)", pins.next(), fixed, spi("AD2", "D7", "MISO")),
                new Wire("HOLD#", pins.next(), fixed, SUPPLY),
                new Wire(sixth, pins.next(), fixed, sixthGoesTo),
                new Wire("VCC", pins.next(), fixed, SUPPLY),
                new Wire("GND", pins.next(), fixed, Wire.BridgePins.same("GND")));
    }

    private static Wire.BridgePins spi(String ft232h, String ch341a, String ch347) {
        return new Wire.BridgePins(ft232h, ch341a, Optional.of(ch347));
    }
}
