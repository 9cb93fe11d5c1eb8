package spibench.devices.vfd;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.bridge.Wiring;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.vfd.Glow;
import spibench.sim.vfd.Tube;
import spibench.sim.vfd.TubeType;

/** The driver on a simulated tube, through a real encoder. */
record TubeOnBench(Tube tube, Bench bench, Vfd vfd) {
    static TubeOnBench of(SimBridge bridge, Wiring wiring, String... faults) {
        return of(VfdModel.FUTABA_13_ST_84GINK, bridge, wiring, faults);
    }

    static TubeOnBench of(VfdModel model, SimBridge bridge, Wiring wiring, String... faults) {
        Tube tube = new Tube(TubeType.valueOf(model.name()), Faults.of(faults));
        Bench bench = new Bench(bridge, tube, Faults.of(faults), wiring);
        return new TubeOnBench(tube, bench, new Vfd(bench.open().lines(Vfd.LINES, wiring), model));
    }

    static TubeOnBench of(String... faults) {
        return of(SimBridge.FT232H, Wiring.DEFAULT, faults);
    }

    static VfdFrame text(String text, Icon... icons) {
        return new VfdText(text, List.of(icons), GlyphSlots.EMPTY).frame();
    }

    List<Dots> cells() {
        Glow glow = tube.glow();
        return IntStream.range(0, glow.cells())
                .mapToObj(cell -> Dots.of((column, row) -> glow.dot(cell, column, row) > 0))
                .toList();
    }

    boolean shows(VfdFrame frame) {
        return cells().equals(frame.cells())
                && Set.copyOf(tube.glow().litIcons())
                        .equals(frame.icons().stream().map(Icon::id).collect(Collectors.toSet()));
    }
}
