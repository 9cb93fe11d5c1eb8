package spibench.devices;

import spibench.core.Message;

/** Watches a long job and can stop it. It is called on the job's thread, and must return quickly. */
public interface Monitor {
    Monitor SILENT = new Monitor() {};

    /** The stages of work on a chip. */
    enum Phase {
        READ,
        COMPARE,
        ERASE,
        PROGRAM,
        VERIFY
    }

    /** {@code done} of {@code total} bytes of this phase are finished. */
    default void progress(Phase phase, long done, long total) {}

    /** Something that the user should know, though the job goes on. */
    default void warn(String message) {}

    /** The same warning as data, for a front end with words of its own. The libraries call this one. */
    default void warn(Message message) {
        warn(message.toString());
    }

    /** Asked between steps; a job that hears true stops at the next point where the part is whole. */
    default boolean cancelled() {
        return false;
    }
}
