package spibench.tools.usecase.station;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.bench.Judge;
import spibench.station.Event;
import spibench.station.LineSocket;
import spibench.station.Shift;
import spibench.station.SocketSource;
import spibench.station.Station;
import spibench.station.StationSettings;
import spibench.station.recipe.Recipe;
import spibench.station.recipe.SparePins;
import spibench.station.records.Database;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.connect.Target;
import spibench.tools.usecase.flash.FlashSession;

/**
 * Everything about a line but its recipe: turns {@code -p} and {@code --db} into a running {@link Station}.
 *
 * @param programmers each {@code -p} as typed; none for every bridge that is or will be plugged in
 * @param home the folder for stored state
 */
public record LineSetup(
        List<String> programmers, Wiring wiring, Optional<Frequency> clock, Database database, String name, Path home) {
    /** The records of a line that names no database. Simulated units get their own, so that they use up no real serials. */
    public static Path defaultRecords(Path home, boolean simulated) {
        return home.resolve(simulated ? "station-sim.db" : "station.db");
    }

    public static boolean isSimulated(List<String> programmers) {
        return programmers.stream()
                .anyMatch(programmer -> SimSpec.parse(programmer).isPresent());
    }

    /** This computer's name, which is the usual name of its station. */
    public static String hostName() {
        try {
            // Java would ask the name service, which can take seconds.
            Path linux = Path.of("/proc/sys/kernel/hostname");
            return Files.exists(linux)
                    ? Files.readString(linux).strip()
                    : InetAddress.getLocalHost().getHostName();
        } catch (IOException unknown) {
            return "localhost";
        }
    }

    /** Whether its units are simulated and go to the simulator's own records. */
    boolean isTrial() {
        return isSimulated(programmers) && database.isSameAs(Database.file(defaultRecords(home, true)));
    }

    List<String> socketNames() {
        if (programmers.isEmpty()) {
            return UsbSockets.pluggedIn().stream().map(LineSocket::label).toList();
        }
        return SimSpec.parse(programmers.get(0)).map(SimulatedLine::labels).orElse(programmers);
    }

    Station start(
            Recipe recipe,
            StationSettings.Goal goal,
            StationSettings.Options options,
            Shift shift,
            Consumer<Event> listener,
            Optional<Function<String, Judge>> judges) {
        SocketSource sockets = sockets(recipe, goal);
        try {
            Files.createDirectories(home);
        } catch (IOException failure) {
            throw InputException.cannot("write", home, failure);
        }
        StationSettings settings = new StationSettings(
                name,
                database,
                goal,
                isSimulated(programmers) ? withoutSwitches() : wiring,
                clock,
                FlashSession.recoveryOf(new Target(programmers.stream().findFirst(), wiring, Optional.empty(), home))
                        .folder(),
                StationSettings.USUAL_POLL_INTERVAL,
                judges,
                options);
        return Station.start(recipe, sockets, settings, shift, listener);
    }

    /** The simulator has none, and one that stayed open would keep its socket empty for ever. */
    private Wiring withoutSwitches() {
        Map<String, String> pins = new HashMap<>(wiring.pins());
        SparePins.SWITCHES.forEach(line -> pins.put(line.name(), Wiring.NONE));
        return new Wiring(pins);
    }

    private SocketSource sockets(Recipe recipe, StationSettings.Goal goal) {
        if (programmers.isEmpty()) {
            return UsbSockets::pluggedIn;
        }
        if (isSimulated(programmers) && programmers.size() > 1) {
            throw new InputException(Message.of("A simulated line takes no other bridges."));
        }
        if (Set.copyOf(programmers).size() < programmers.size()) {
            throw new InputException(Message.of("The same bridge is named twice."));
        }
        List<LineSocket> sockets = SimSpec.parse(programmers.get(0))
                .map(spec -> SimulatedLine.sockets(spec, recipe, this, goal.once()))
                .orElseGet(() -> programmers.stream().map(UsbSockets::named).toList());
        return () -> sockets;
    }
}
