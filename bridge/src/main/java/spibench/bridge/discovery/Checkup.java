package spibench.bridge.discovery;

import java.util.List;
import java.util.Optional;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;

/**
 * What {@link Bridges#checkUp} found.
 *
 * @param drivers the USB drivers that were tried
 * @param failure the first problem of a bridge, or why none was found; empty if all is well
 */
public record Checkup(List<Driver> drivers, List<Finding> bridges, Optional<BridgeException> failure) {
    /**
     * A way to reach USB bridges. One that is missing is no fault as long as another reaches them.
     *
     * @param name {@code libusb}, {@code d2xx}, {@code ch341dll} or {@code ch347dll}
     */
    public record Driver(String name, Optional<BridgeException> problem) {}

    /**
     * One bridge.
     *
     * @param via a driver's name, or for serprog the link and the firmware
     * @param problem what opening it would throw
     */
    public record Finding(BridgeId id, String via, Optional<BridgeException> problem) {}

    public Checkup {
        drivers = List.copyOf(drivers);
        bridges = List.copyOf(bridges);
    }

    static Checkup of(List<Driver> drivers, List<Finding> bridges) {
        return new Checkup(
                drivers,
                bridges,
                bridges.stream().flatMap(bridge -> bridge.problem().stream()).findFirst());
    }
}
