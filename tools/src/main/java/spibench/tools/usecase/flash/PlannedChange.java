package spibench.tools.usecase.flash;

import spibench.devices.flash.PreparedWrite;

/** A change that is planned for one chip. It can be kept while the bridge is closed, and committed in a later session. */
public record PlannedChange(WriteRequest request, PreparedWrite write) {
    /** What it would do. */
    public ChangeSummary summary() {
        return ChangeSummary.of(
                write.identity().chip(),
                write.image(),
                write.plan(),
                true,
                write.plan().estimate());
    }

    /** Carries it out, unless the chip or its contents have changed. */
    public ChangeSummary commit(FlashSession session) {
        return request.carryOut(session, write.image(), flash -> flash.commit(write));
    }
}
