package spibench.tools.usecase.info;

import java.util.List;
import spibench.bridge.BridgeId;
import spibench.bridge.discovery.Bridges;
import spibench.bridge.discovery.Checkup;

/**
 * The USB bridges that are plugged in. {@link Bridges#specOf} gives the text that opens one.
 *
 * @param unusable those that are jumpered or built so that they cannot work
 */
public record PluggedBridges(List<BridgeId> usable, List<Checkup.Finding> unusable) {
    public static PluggedBridges find() {
        return new PluggedBridges(Bridges.list(), Bridges.unusable());
    }
}
