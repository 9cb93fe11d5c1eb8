package spibench.tools.usecase.lcd;

import java.util.List;
import java.util.function.Predicate;
import spibench.core.Names;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.LcdModel;
import spibench.sim.SimStore;
import spibench.sim.lcd.LcdChip;
import spibench.sim.lcd.LcdFault;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.connect.SimulatedPart;

/** A GN1622 on the simulator. */
public record SimulatedLcd(LcdModel model, boolean fiveVolts) implements SimulatedPart<LcdChip> {
    /** What someone who looks at the simulated glass sees, which its faults can make differ from the RAM. */
    public static Predicate<Dot> dark(LcdChip chip) {
        return dot -> chip.isDark(dot.seg(), dot.com());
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
        return new LcdChip(model.segs(), fiveVolts, spec.faults());
    }
}
