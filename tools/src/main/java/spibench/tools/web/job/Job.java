package spibench.tools.web.job;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.tools.web.http.MessageData;
import spibench.tools.web.http.Problem;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.WarningLog;

/** One use of the bridges. Its own thread reports to it, and requests read it and may cancel it. */
public final class Job implements Monitor {

    private final String id = UUID.randomUUID().toString();
    private final Kind kind;
    private final WarningLog warnings = new WarningLog();
    private volatile boolean cancelled;
    private volatile boolean aborted;
    private boolean running = true;
    private @Nullable Progress progress;
    private @Nullable Object result;
    private @Nullable Problem problem;

    /** What a job does. {@code BRIEF} is anything that ends within its request. */
    public enum Kind {
        BRIEF,
        READ,
        BLANK_CHECK,
        VERIFY,
        PLAN,
        WRITE,
        FONT_SCAN,
        FONT_EXPORT,
        LCD_TEST,
        VFD_TEST,
        STATION
    }

    public record Progress(Phase phase, long done, long total) {}

    /** {@code result} is a record whose type depends on the kind. A test has one while it still runs. */
    public record Status(
            String id,
            Kind kind,
            boolean running,
            boolean cancelled,
            @Nullable Progress progress,
            List<String> warnings,
            List<MessageData> warningMessages,
            @Nullable Object result,
            @Nullable Problem problem) {}

    Job(Kind kind) {
        this.kind = kind;
    }

    public String id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    public synchronized Status status() {
        Replies.Warnings said = warnings();
        return new Status(
                id, kind, running, cancelled, progress, said.warnings(), said.warningMessages(), result, problem);
    }

    Replies.Warnings warnings() {
        return warnings.reply();
    }

    @Override
    public synchronized void progress(Phase phase, long done, long total) {
        progress = new Progress(phase, done, total);
    }

    @Override
    public void warn(String message) {
        warnings.warn(message);
    }

    @Override
    public void warn(Message message) {
        warnings.warn(message);
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    public void cancel() {
        cancelled = true;
    }

    /** As {@link #cancel}, and a station does not even finish the units in hand. */
    void abort() {
        aborted = true;
        cancel();
    }

    public boolean aborted() {
        return aborted;
    }

    public synchronized void publish(Object record) {
        result = record;
    }

    synchronized void end(@Nullable Problem failure) {
        running = false;
        problem = failure;
    }
}
