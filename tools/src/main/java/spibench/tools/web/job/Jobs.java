package spibench.tools.web.job;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.SpibenchException;
import spibench.tools.web.http.Problem;
import spibench.tools.web.http.Refusal;
import spibench.tools.web.http.Replies;

/** Lets one job at a time use the bridges. A second is refused and never queued: by its turn the chip may be another. */
public final class Jobs implements AutoCloseable {
    /** Within the time that a command is given after Ctrl-C. */
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(25);

    /** A page still learns how its job ended if other pages have started jobs since. */
    private static final int MOST_REMEMBERED = 8;

    private final Consumer<Message> log;
    private final Deque<Job> recent = new ArrayDeque<>();
    private @Nullable Job holder;

    private boolean closed;

    private record Started(Job.Status job) {}

    /** {@code log} hears why a long job failed. */
    public Jobs(Consumer<Message> log) {
        this.log = log;
    }

    /** Does brief work on the request's thread, and answers with the record that it gives. */
    public void answer(Context context, Function<Job, ?> work) {
        Job job = acquire(Job.Kind.BRIEF);
        try {
            Object record = work.apply(job);
            Replies.ok(context, record, job.warnings());
        } finally {
            release(job, null);
        }
    }

    /** Starts long work on a thread of its own, so that it does not depend on the page, and answers at once. */
    public void start(Context context, Job.Kind kind, Consumer<Job> work) {
        Job job = acquire(kind);
        Thread thread = new Thread(() -> run(job, work), Names.of(kind));
        thread.setDaemon(true);
        thread.start();
        Replies.ok(context.status(HttpStatus.ACCEPTED), new Started(job.status()));
    }

    /** The long job that runs, or that ran last. */
    public synchronized Optional<Job> latest() {
        return Optional.ofNullable(recent.peekFirst());
    }

    synchronized Job withId(String id) {
        return recent.stream()
                .filter(job -> job.id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.stale(Message.of("The server no longer knows that job. It may have been restarted.")));
    }

    /** The running job with this ID. A late request cannot reach the job after it. */
    Job running(String id) {
        return latest().filter(job -> job.id().equals(id) && job.status().running())
                .orElseThrow(() -> Refusal.stale(Message.of("That job has ended.")));
    }

    public synchronized void checkFree() {
        if (closed) {
            throw new SpibenchException(FailureCode.BRIDGE_BUSY, Message.of("The server is stopping. Start it again."));
        }
        if (holder != null) {
            throw new SpibenchException(
                    FailureCode.BRIDGE_BUSY,
                    switch (holder.kind()) {
                        case STATION -> Message.of("The bridge is busy: the station is running. Stop it first.");
                        case BRIEF -> Message.of("The bridge is busy with another request. Try again.");
                        default -> Message.of("The bridge is busy with another job. Wait for it, or cancel it.");
                    });
        }
    }

    /** Cancels the running job and waits until it has left its part whole. */
    @Override
    public synchronized void close() {
        closed = true;
        long deadline = System.nanoTime() + TIME_TO_STOP.toNanos();
        try {
            while (holder != null && deadline - System.nanoTime() > 0) {
                holder.abort();
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(Job job, Consumer<Job> work) {
        Problem problem = null;
        try {
            work.accept(job);
        } catch (RuntimeException | Error failure) {
            SpibenchException known = Problem.explained(failure);
            problem = Problem.of(known);
            // The page may be closed, and the message may name a recovery file.
            log.accept(Message.of("{job}: {failure}", Names.of(job.kind()), known.message()));
        } finally {
            release(job, problem);
        }
    }

    private synchronized Job acquire(Job.Kind kind) {
        checkFree();
        Job job = new Job(kind);
        holder = job;
        if (kind != Job.Kind.BRIEF) {
            recent.addFirst(job);
            if (recent.size() > MOST_REMEMBERED) {
                recent.removeLast();
            }
        }
        return job;
    }

    private synchronized void release(Job job, @Nullable Problem problem) {
        job.end(problem);
        holder = null;
        notifyAll();
    }
}
