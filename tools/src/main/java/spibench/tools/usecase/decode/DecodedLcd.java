package spibench.tools.usecase.decode;

import java.util.Optional;
import spibench.core.InputException;
import spibench.decode.Transcript;
import spibench.decode.display.LcdDecoder;
import spibench.decode.frame.Replay;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.GlassPattern;
import spibench.devices.lcd.LcdModel;
import spibench.sim.board.Faults;
import spibench.sim.lcd.LcdChip;
import spibench.tools.usecase.lcd.SimulatedLcd;

/** An LCD driver's capture, decoded. {@code chip} is the simulated chip after it. */
public record DecodedLcd(SimulatedLcd part, Optional<Glass> glass, Replay replay, Transcript transcript, LcdChip chip) {
    /** @throws InputException as {@link CaptureRequest#open} does, or if the glass does not fit the model */
    public static DecodedLcd of(CaptureRequest request, LcdModel model, Optional<Glass> glass, boolean fiveVolts) {
        glass.ifPresent(map -> model.checkDots(map.elements().keySet()));
        SimulatedLcd part = new SimulatedLcd(model, fiveVolts);
        LcdChip chip = part.create(Faults.NONE);
        Replay replay = request.open(LcdDecoder.BUS);
        return new DecodedLcd(part, glass, replay, LcdDecoder.decode(replay, chip), chip);
    }

    public GlassPattern picture() {
        return SimulatedLcd.seen(chip, glass);
    }
}
