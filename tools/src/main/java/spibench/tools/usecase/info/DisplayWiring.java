package spibench.tools.usecase.info;

import java.util.List;
import java.util.Optional;
import spibench.core.Message;

/** The wiring sheets of the displays. */
final class DisplayWiring {
    private DisplayWiring() {}

    static List<WiringSheet> sheets() {
        return List.of(vfd(), gn1622());
    }

    private static WiringSheet vfd() {
        return new WiringSheet(
                List.of("vfd", "13-st-84gink"),
                Message.of("Futaba 13-ST-84GINK VFD"),
                List.of(
                        line("CS#", "39", "cs", "AD4", "D0"),
                        line("CLK (CP)", "38", "clk", "AD5", "D3"),
                        line("DATA (DA)", "37", "data", "AD6", "D5"),
                        line("RESET# (optional)", "40", "reset", "AD7", "D1"),
                        supply("Logic ground", "45", "GND", "GND")),
                List.of(
                        Message.of(
                                "The pin numbers are the bare tube's, which also needs VDD, a filament supply and 32 V. On a module, go by its labels and tie EN high."),
                        Message.of(
                                "An input is high from 0.8 x VDD: at VDD = 5 V the FT232H's 3.3 V is too low. Use a 74AHCT125 or the like."),
                        Message.of(
                                "At VDD = 3.3 V, the 5 V outputs of the black CH341A board are over the tube's limit."),
                        Message.of(
                                "Pull CS# and RESET# up with 10 kOhm, so that the tube keeps its text while the bridge is being opened."),
                        Message.of(
                                "Without RESET#, give the tube a power-on reset of its own and set the line reset to none."),
                        Message.of(
                                "The EEI and Futaba sheets disagree on the filament limit and the test pins: read firmware-notes/13-st-84gink.md first.")));
    }

    private static WiringSheet gn1622() {
        return new WiringSheet(
                List.of("gn1622", "gn1622a", "gn1622b", "gn1622c", "ht1622", "tm1622", "lcd"),
                Message.of("GN1622 or HT1622 segment LCD driver (pins of the 64-pin package / of the 44-pin GN1622A)"),
                List.of(
                        line("CS#", "1 / 1", "cs", "AD4", "D0"),
                        line("WR#", "4 / 3", "wr", "AD5", "D3"),
                        line("DATA", "5 / 4", "data", "AD6", "D5"),
                        line("RD# (optional)", "3 / 2", "rd", "AD7", "D1"),
                        line("IRQ# (optional)", "10 / 9", "irq", "AD2", "D7"),
                        supply("VDD", "8 / 7", "3.3 V", "as its I/O"),
                        supply("VSS", "6 / 5", "GND", "GND")),
                List.of(
                        Message.of(
                                "Without RD# or IRQ#, set the line rd or irq to none. The other lines are cs, wr and data."),
                        Message.of(
                                "IRQ# is open drain: pull it up through about 10 kOhm. Put about 1 kOhm in series with DATA."),
                        Message.of(
                                "On a 5 V supply a high level is 4.0 V or more, which an FT232H does not reach. Shift the levels up."),
                        Message.of(
                                "The black CH341A board drives nearly 5 V: right for a 5 V module, too much for a 3.3 V one."),
                        Message.of(
                                "VLCD (pin 9 / 8) sets the contrast and must stay below VDD; left open, the glass stays blank."),
                        Message.of("On the FT232H, leave AD0 free: it pulses during waits.")));
    }

    private static Wire line(String signal, String pin, String line, String ft232h, String ch341a) {
        return new Wire(signal, pin, Optional.of(line), new Wire.BridgePins(ft232h, ch341a, Optional.empty()));
    }

    private static Wire supply(String signal, String pin, String ft232h, String ch341a) {
        return new Wire(signal, pin, Optional.empty(), new Wire.BridgePins(ft232h, ch341a, Optional.empty()));
    }
}
