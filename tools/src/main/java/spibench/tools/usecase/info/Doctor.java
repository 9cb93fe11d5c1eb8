package spibench.tools.usecase.info;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.Wiring;
import spibench.bridge.discovery.Bridges;
import spibench.bridge.discovery.Checkup;
import spibench.bridge.internal.pins.TimingMeter;
import spibench.core.Names;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.bridge.BridgeFault;
import spibench.sim.flash.FlashFault;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.tools.usecase.connect.SimSpec;

/** Finds out why a bridge cannot be used, and whether it keeps time. */
public final class Doctor {
    private static final String SIMULATOR = "sim";

    private Doctor() {}

    /** Checks these programmers, or every USB bridge if there are none. It changes no pin and disturbs no job. */
    public static Checkup check(List<String> programmers) {
        List<Checkup> checkups = programmers.isEmpty()
                ? List.of(Bridges.checkUp())
                : programmers.stream().map(Doctor::check).toList();
        return new Checkup(
                distinct(checkups.stream().flatMap(checkup -> checkup.drivers().stream()), Checkup.Driver::name),
                distinct(
                        checkups.stream().flatMap(checkup -> checkup.bridges().stream()),
                        finding -> List.of(finding.id(), finding.problem().map(BridgeException::message))),
                checkups.stream().flatMap(checkup -> checkup.failure().stream()).findFirst());
    }

    /**
     * Times the pin steps and waits of these programmers, or of every usable USB bridge if there are none. Unlike
     * {@link #check} it opens each bridge, and makes its pins inputs.
     */
    public static List<Measurement> measure(List<String> programmers) {
        return (programmers.isEmpty() ? Bridges.list().stream().map(Bridges::specOf) : programmers.stream())
                .map(Doctor::measure)
                .toList();
    }

    private static Measurement measure(String programmer) {
        Optional<Bench> bench = SimSpec.parse(programmer).map(Doctor::benchOf);
        LongSupplier clock =
                bench.isPresent() ? () -> bench.get().usb().hostTime().toNanos() : System::nanoTime;
        try (Bridge bridge =
                bench.map(simulated -> simulated.open(SIMULATOR)).orElseGet(() -> Bridges.open(programmer))) {
            return new Measurement(bridge.id(), bench.isPresent(), TimingMeter.measure(bridge, clock));
        }
    }

    private static Checkup check(String programmer) {
        return SimSpec.parse(programmer).map(Doctor::check).orElseGet(() -> Bridges.checkUp(programmer));
    }

    private static Checkup check(SimSpec spec) {
        Bench bench = benchOf(spec);
        Optional<BridgeException> problem = Optional.empty();
        try {
            bench.open(SIMULATOR).close();
        } catch (BridgeException failure) {
            problem = Optional.of(failure);
        }
        BridgeId id = new BridgeId(Names.of(kindOf(spec)), SIMULATOR, null);
        return new Checkup(List.of(), List.of(new Checkup.Finding(id, "simulator", problem)), problem);
    }

    /** The bridge gets a chip of its own, so that a job on the stored one is left alone. */
    private static Bench benchOf(SimSpec spec) {
        spec.faults()
                .allow(Stream.<Enum<?>>concat(Stream.of(BridgeFault.values()), Stream.of(FlashFault.values()))
                        .toList());
        NorModel model = NorModel.w25q32();
        NorChip chip = new NorChip(model, ByteBuffer.allocate(model.size()), Faults.NONE);
        return new Bench(kindOf(spec), chip, spec.faults(), Wiring.DEFAULT);
    }

    private static SimBridge kindOf(SimSpec spec) {
        return spec.bridge().orElse(spec.faults().has(BridgeFault.UART) ? SimBridge.CH341A : SimBridge.FT232H);
    }

    private static <T> List<T> distinct(Stream<T> items, Function<T, Object> key) {
        Map<Object, T> first = new LinkedHashMap<>();
        items.forEach(item -> first.putIfAbsent(key.apply(item), item));
        return List.copyOf(first.values());
    }
}
