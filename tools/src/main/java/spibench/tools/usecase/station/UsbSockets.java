package spibench.tools.usecase.station;

import java.util.List;
import java.util.regex.Pattern;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.discovery.Bridges;
import spibench.station.LineSocket;

/** Sockets on real bridges. */
final class UsbSockets {
    private static final Pattern SECOND_PORT = Pattern.compile("(?i)[:,]port=B");

    /** Whichever bridge is in this USB port, so that a broken one can be replaced by one of another type. */
    private record AtPort(BridgeId first) implements LineSocket {
        @Override
        public String label() {
            return first.location();
        }

        @Override
        public Bridge open() {
            try {
                return Bridges.open(first);
            } catch (BridgeException failure) {
                return Bridges.list().stream()
                        .filter(now -> now.location().equals(first.location())
                                && !now.type().equals(first.type()))
                        .findFirst()
                        .map(Bridges::open)
                        .orElseThrow(() -> failure);
            }
        }
    }

    private record Named(String label) implements LineSocket {
        @Override
        public Bridge open() {
            return Bridges.open(label);
        }

        @Override
        public String nameOn(Bridge bridge) {
            return bridge.id().location() + (SECOND_PORT.matcher(label).find() ? ":B" : "");
        }
    }

    private UsbSockets() {}

    static List<LineSocket> pluggedIn() {
        return Bridges.list().stream().<LineSocket>map(AtPort::new).toList();
    }

    static LineSocket named(String programmer) {
        return new Named(programmer);
    }
}
