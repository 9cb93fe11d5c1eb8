package spibench.tools.usecase.vfd;

import java.util.List;
import spibench.devices.vfd.VfdModel;
import spibench.sim.SimStore;
import spibench.sim.board.Faults;
import spibench.sim.vfd.Tube;
import spibench.sim.vfd.TubeFault;
import spibench.sim.vfd.TubeType;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.connect.SimulatedPart;

/** A VFD on the simulator. */
public record SimulatedTube(VfdModel model) implements SimulatedPart<Tube> {
    @Override
    public String name() {
        return model.toString();
    }

    @Override
    public List<TubeFault> faults() {
        return List.of(TubeFault.values());
    }

    @Override
    public Tube create(SimSpec spec, SimStore store) {
        return create(spec.faults());
    }

    /** The tube as it is at power-on. */
    public Tube create(Faults faults) {
        return new Tube(TubeType.valueOf(model.name()), faults);
    }
}
