package spibench.tools.usecase.lcd;

import java.util.Optional;
import spibench.devices.lcd.Bias;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdModule;

/**
 * What a user says of a module. Whatever is left out comes from its glass map.
 *
 * @param bias {@code 1/2} or {@code 1/3}
 */
public record LcdChoice(Optional<LcdModel> model, Optional<String> bias, Optional<Integer> coms) {
    /** The module with these choices made. */
    public LcdModule apply(LcdModule known) {
        LcdModule module = model.map(known::with).orElse(known);
        if (bias.isEmpty() && coms.isEmpty()) {
            return module;
        }
        Bias otherwise = module.bias().orElse(Bias.USUAL);
        return module.with(Bias.parse(bias.orElse(otherwise.fraction()), coms.orElse(otherwise.coms())));
    }

    /** The module that this glass is on. */
    public LcdModule moduleOf(Optional<Glass> glass) {
        return apply(glass.map(Glass::module).orElse(LcdModule.UNKNOWN));
    }
}
