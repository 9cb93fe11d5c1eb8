package spibench.station;

import spibench.bridge.Bridge;

/** A place for one unit, with a bridge of its own. */
public interface LineSocket {
    /** What it is called while its bridge cannot be opened. It tells the sockets of a line apart. */
    String label();

    /** Opens its bridge, at the start and again after each loss. */
    Bridge open();

    /** What the records call it: the bridge's USB path, unless two sockets share that. */
    default String nameOn(Bridge bridge) {
        return bridge.id().location();
    }

    /** Hears each change of its state, on its own thread, as an automatic handler needs to. */
    default void entered(SocketView.State state) {}
}
