package spibench.tools.usecase.connect;

import java.util.List;
import spibench.sim.SimStore;
import spibench.sim.board.Part;

/** The part that the simulator holds for a command. It is asked for only on the simulator. */
public interface SimulatedPart<P extends Part> {
    /** Names its files in the state folder. */
    String name();

    /** The faults that it understands, beside those of the bridge. */
    List<? extends Enum<?>> faults();

    /** The part as it is at power-on. Its stored registers are restored afterwards. */
    P create(SimSpec spec, SimStore store);
}
