package spibench.tools.cli.flash;

import spibench.bridge.BridgeId;
import spibench.devices.flash.Flash;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.cli.Terminal;

/** The use case's session, for callers that have not moved to it yet. */
public record FlashSession(spibench.tools.usecase.flash.FlashSession session) implements AutoCloseable {
    public static FlashSession open(GlobalOptions global, Terminal terminal) {
        return new FlashSession(spibench.tools.usecase.flash.FlashSession.open(
                global.target(terminal),
                new spibench.tools.usecase.flash.FlashSession.Settings(global.chip(), global.clock()),
                terminal));
    }

    public Flash flash() {
        return session.flash();
    }

    public BridgeId bridge() {
        return session.bridge();
    }

    @Override
    public void close() {
        session.close();
    }
}
