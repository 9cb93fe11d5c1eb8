package spibench.tools.usecase.info;

import java.util.Optional;
import spibench.bridge.Wiring;

/**
 * One row of a wiring sheet.
 *
 * @param pin the part's pin
 * @param line the name under which a {@link Wiring} moves it; empty if it is fixed
 */
public record Wire(String signal, String pin, Optional<String> line, BridgePins usual) {
    /** Where a wire goes on each kind of bridge. The CH347 has no pin for a display's wire. */
    public record BridgePins(String ft232h, String ch341a, Optional<String> ch347) {
        static BridgePins same(String name) {
            return new BridgePins(name, name, Optional.of(name));
        }
    }

    /** Its pin on a bridge of this {@linkplain spibench.bridge.BridgeId#type type}; empty if it is not wired there. */
    public Optional<String> pinOn(String bridgeType, Wiring wiring) {
        Optional<String> usualPin = switch (bridgeType) {
            case "ft232h", "ft2232h", "ft4232h" -> Optional.of(usual.ft232h());
            case "ch341a" -> Optional.of(usual.ch341a());
            case "ch347" -> usual.ch347();
            default -> Optional.empty();
        };
        return usualPin.map(name -> line.map(wiring.pins()::get).orElse(name))
                .filter(name -> !name.equals(Wiring.NONE));
    }
}
