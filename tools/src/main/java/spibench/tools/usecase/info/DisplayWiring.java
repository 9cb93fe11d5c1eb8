package spibench.tools.usecase.info;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.core.Message;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdModule;
import spibench.devices.vfd.VfdModel;

/** The wiring sheets of the displays. Supplies come from the models, and a module's lines from its glass map. */
public final class DisplayWiring {
    private static final Message FIVE_VOLT_LEVELS = Message.of(
            "On a 5 V supply a high level is 4.0 V or more, which an FT232H does not reach. Shift the levels up.");
    private static final Message BLACK_BOARD =
            Message.of("The black CH341A board drives nearly 5 V: right for a 5 V module, too much for a 3.3 V one.");
    private static final Message FREE_AD0 = Message.of("On the FT232H, leave AD0 free: it pulses during waits.");
    private static final Message OPTIONAL_LINES =
            Message.of("Without RD# or IRQ#, set the line rd or irq to none. The other lines are cs, wr and data.");
    private static final Message IRQ_PULL_UP =
            Message.of("IRQ# is open drain: pull it up through about 10 kOhm. Put about 1 kOhm in series with DATA.");

    /** Above this supply, a chip's inputs need more than the 3.3 V of an FT232H. */
    private static final double HIGHEST_FOR_3V3_LOGIC = 4;

    private DisplayWiring() {}

    /** The sheet of a module: only the lines that its glass map gives it, and its supply. */
    public static WiringSheet of(Glass glass) {
        LcdModule module = glass.module();
        List<Wire> wires = new ArrayList<>(lcdLines("CS", "WR", "DATA", "RD", "IRQ"));
        wires.removeIf(wire -> module.lacking().contains(wire.line().orElseThrow()));
        String supply = module.volts().isPresent() ? volts(module.volts().getAsDouble()) : "?";
        wires.add(supply("VDD", "VDD, VCC", supply, supply));
        wires.add(supply("VSS", "GND", "GND", "GND"));
        List<Message> notes =
                new ArrayList<>(List.of(Message.of("Go by the labels on the module. A backlight has its own pin.")));
        notes.addAll(levelNotes(module));
        if (!module.lacking().isEmpty()) {
            notes.add(Message.of(
                    "The module has no pin for {lines}. With its glass map, the test skips the steps that need one.",
                    module.lacking().stream()
                            .sorted(Comparator.reverseOrder())
                            .map(line -> line.toUpperCase(Locale.ROOT) + "#")
                            .collect(Collectors.joining(", "))));
        }
        if (!module.lacking().contains("irq")) {
            notes.add(IRQ_PULL_UP);
        }
        notes.add(FREE_AD0);
        return new WiringSheet(
                List.of(glass.name().toLowerCase(Locale.ROOT)),
                Message.of("The LCD module {glass}, whose chip is driven as {driver}", glass.name(), module.model()),
                wires,
                notes);
    }

    static List<WiringSheet> sheets() {
        return Stream.concat(
                        Stream.of(largeTube(), smallTube(), gn1622(), ht1621()),
                        Glass.BUILT_IN.stream().map(Glass::named).map(DisplayWiring::of))
                .toList();
    }

    private static List<Message> levelNotes(LcdModule module) {
        if (module.volts().isEmpty()) {
            LcdModel.Limits limits = module.model().volts();
            return List.of(
                    Message.of(
                            "The map gives no supply. The chip takes {least} to {most}; use what the module's label says.",
                            volts(limits.least()),
                            volts(limits.most())),
                    FIVE_VOLT_LEVELS,
                    BLACK_BOARD);
        }
        Message needs =
                Message.of("This module needs {volts}.", volts(module.volts().getAsDouble()));
        return List.of(needs, module.volts().getAsDouble() > HIGHEST_FOR_3V3_LOGIC ? FIVE_VOLT_LEVELS : BLACK_BOARD);
    }

    private static WiringSheet largeTube() {
        VfdModel model = VfdModel.FUTABA_13_ST_84GINK;
        return tube(
                List.of("vfd", "13-st-84gink"),
                Message.of("Futaba {tube} VFD, with {cells} cells and icons", model, model.cells()),
                List.of("39", "38", "37", "40", "45"),
                supplies(model),
                Message.of(
                        "These supplies would destroy an {other}, the tube with {cells} cells. It has its own sheet.",
                        VfdModel.FUTABA_8_MD_06INKM,
                        VfdModel.FUTABA_8_MD_06INKM.cells()),
                Message.of("The pin numbers are the bare tube's. On a module, go by its labels and tie EN high."),
                Message.of(
                        "An input is high from 0.8 x VDD: at VDD = 5 V the FT232H's 3.3 V is too low. Use a 74AHCT125 or the like."),
                Message.of("At VDD = 3.3 V, the 5 V outputs of the black CH341A board are over the tube's limit."),
                Message.of(
                        "The EEI and Futaba sheets disagree on the filament limit and the test pins: read firmware-notes/13-st-84gink.md first."));
    }

    private static WiringSheet smallTube() {
        VfdModel model = VfdModel.FUTABA_8_MD_06INKM;
        return tube(
                List.of("8-md-06inkm", "8md06inkm"),
                Message.of("Futaba {tube} VFD, with {cells} cells and no icons", model, model.cells()),
                List.of("CS", "CLK", "DIN", "RST", "GND"),
                supplies(model),
                Message.of(
                        "Never use the supplies of the {other}. All three are above this tube's limits, and would destroy it.",
                        VfdModel.FUTABA_13_ST_84GINK),
                Message.of(
                        "The pins are named as on most modules. A module makes the tube's supplies itself: feed it what its label says, and tie EN high."),
                Message.of("At VDD = 3.3 V, the 5 V outputs of the black CH341A board are over the tube's limit."),
                Message.of(
                        "Nothing can be read from a tube, so choose this model each time. What is unconfirmed is listed in firmware-notes/8-md-06inkm.md."));
    }

    private static Message supplies(VfdModel model) {
        VfdModel.Supplies needs = model.supplies();
        return Message.of(
                "A bare {tube} needs VDD {logic} (at most {logicLimit}), VH {anode} (at most {anodeLimit}) and a filament supply of {filament} (at most {filamentLimit}).",
                model,
                volts(needs.logic().volts()),
                volts(needs.logic().limit()),
                volts(needs.anode().volts()),
                volts(needs.anode().limit()),
                volts(needs.filament().volts()),
                volts(needs.filament().limit()));
    }

    private static WiringSheet tube(List<String> names, Message title, List<String> pins, Message... ownNotes) {
        List<Message> notes = new ArrayList<>(List.of(ownNotes));
        notes.add(
                Message.of(
                        "Pull CS# and RESET# up with 10 kOhm, so that the tube keeps its text while the bridge is being opened."));
        notes.add(Message.of(
                "Without RESET#, give the tube a power-on reset of its own and set the line reset to none."));
        return new WiringSheet(
                names,
                title,
                List.of(
                        line("CS#", pins.get(0), "cs", "AD4", "D0"),
                        line("CLK (CP)", pins.get(1), "clk", "AD5", "D3"),
                        line("DATA (DA)", pins.get(2), "data", "AD6", "D5"),
                        line("RESET#", pins.get(3), "reset", "AD7", "D1"),
                        supply("GND", pins.get(4), "GND", "GND")),
                notes);
    }

    private static WiringSheet gn1622() {
        return driver(
                Stream.of(LcdModel.GN1622.markings(), LcdModel.GN1622A.markings(), List.of("lcd"))
                        .flatMap(List::stream)
                        .toList(),
                Message.of("GN1622 or HT1622 segment LCD driver (pins of the 64-pin package / of the 44-pin GN1622A)"),
                lcdLines("1 / 1", "4 / 3", "5 / 4", "3 / 2", "10 / 9"),
                List.of("8 / 7", "6 / 5"),
                Message.of(
                        "VLCD (pin 9 / 8) sets the contrast and must stay below VDD; left open, the glass stays blank."));
    }

    private static WiringSheet ht1621() {
        return driver(
                LcdModel.HT1621.markings(),
                Message.of("HT1621 or TM1621 segment LCD driver (pins of the 48-pin SSOP HT1621B)"),
                lcdLines("9", "11", "12", "10", "18"),
                List.of("17", "13"),
                Message.of(
                        "VLCD (pin 16) sets the contrast and must stay below VDD. Other packages have other pins, and the TM1621D has no RD# or IRQ#."));
    }

    private static WiringSheet driver(
            List<String> names, Message title, List<Wire> lines, List<String> supplyPins, Message contrast) {
        List<Wire> wires = new ArrayList<>(lines);
        wires.add(supply("VDD", supplyPins.get(0), "3.3 V", "3.3 V / 5 V"));
        wires.add(supply("VSS", supplyPins.get(1), "GND", "GND"));
        Message modules = Message.of(
                "A module may need another supply: the DM8BA10 needs 5 V. These have their own sheets: {maps}.",
                String.join(", ", Glass.BUILT_IN));
        return new WiringSheet(
                names,
                title,
                wires,
                List.of(modules, OPTIONAL_LINES, IRQ_PULL_UP, FIVE_VOLT_LEVELS, BLACK_BOARD, contrast, FREE_AD0));
    }

    private static List<Wire> lcdLines(String cs, String wr, String data, String rd, String irq) {
        return List.of(
                line("CS#", cs, "cs", "AD4", "D0"),
                line("WR#", wr, "wr", "AD5", "D3"),
                line("DATA", data, "data", "AD6", "D5"),
                line("RD#", rd, "rd", "AD7", "D1"),
                line("IRQ#", irq, "irq", "AD2", "D7"));
    }

    private static String volts(double volts) {
        return BigDecimal.valueOf(volts).stripTrailingZeros().toPlainString() + " V";
    }

    private static Wire line(String signal, String pin, String line, String ft232h, String ch341a) {
        return new Wire(signal, pin, Optional.of(line), new Wire.BridgePins(ft232h, ch341a, Optional.empty()));
    }

    private static Wire supply(String signal, String pin, String ft232h, String ch341a) {
        return new Wire(signal, pin, Optional.empty(), new Wire.BridgePins(ft232h, ch341a, Optional.empty()));
    }
}
