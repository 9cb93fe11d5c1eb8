package spibench.tools.usecase.vfd;

import java.util.List;
import spibench.sim.SimStore;
import spibench.sim.vfd.Tube;
import spibench.sim.vfd.TubeFault;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.connect.SimulatedPart;

/** The VFD on the simulator. */
public final class SimulatedTube implements SimulatedPart<Tube> {
    @Override
    public String name() {
        return "13-ST-84GINK";
    }

    @Override
    public List<TubeFault> faults() {
        return List.of(TubeFault.values());
    }

    @Override
    public Tube create(SimSpec spec, SimStore store) {
        return new Tube(spec.faults());
    }
}
