package spibench.bridge.internal.pipe;

/** Bytes that a bridge will send back. */
@FunctionalInterface
public interface Reply {
    /** Waits for all of them, within a deadline. */
    byte[] await();
}
