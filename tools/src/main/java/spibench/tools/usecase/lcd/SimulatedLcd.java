package spibench.tools.usecase.lcd;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import spibench.core.Names;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.GlassPattern;
import spibench.devices.lcd.LcdModel;
import spibench.sim.SimStore;
import spibench.sim.board.Faults;
import spibench.sim.lcd.LcdChip;
import spibench.sim.lcd.LcdFault;
import spibench.sim.lcd.LcdType;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.connect.SimulatedPart;

/** An LCD driver on the simulator. */
public record SimulatedLcd(LcdModel model, boolean fiveVolts) implements SimulatedPart<LcdChip> {
    /** What someone who looks at the simulated glass sees, which its faults can make differ from the RAM. */
    public static GlassPattern seen(LcdChip chip, Optional<Glass> glass) {
        LcdModel model = LcdModel.valueOf(chip.type().name());
        return new GlassPattern(
                model,
                glass,
                model.dots().stream()
                        .filter(dot -> chip.isDark(dot.seg(), dot.com()))
                        .collect(Collectors.toSet()));
    }

    @Override
    public String name() {
        return Names.of(model);
    }

    @Override
    public List<LcdFault> faults() {
        return List.of(LcdFault.values());
    }

    @Override
    public LcdChip create(SimSpec spec, SimStore store) {
        return create(spec.faults());
    }

    /** The chip as it is at power-on. */
    public LcdChip create(Faults faults) {
        return new LcdChip(LcdType.valueOf(model.name()), fiveVolts, faults);
    }
}
