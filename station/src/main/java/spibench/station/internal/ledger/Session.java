package spibench.station.internal.ledger;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Monitor;
import spibench.devices.Pause;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.Sql;
import spibench.station.internal.sql.SqlFailure;

/**
 * A run's connection, which any thread may use. Work that meets a passing fault is done again, so it must be safe to
 * repeat: a commit whose answer was lost may have happened. Once the database is lost, all later work fails.
 */
final class Session implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final Duration RETRY_INTERVAL = Duration.ofMillis(250);
    private static final int VALIDITY_SECONDS = 2;

    private final Engine engine;
    private final long run;
    private final Outage outage;
    private final AtomicInteger waiting = new AtomicInteger();
    private @Nullable Connection connection;
    private Engine.RunLock runLock;
    private Work<Boolean> stillHoldsAll = any -> true;
    private @Nullable SpibenchException loss;

    @FunctionalInterface
    interface Work<T> {
        T run(Connection connection) throws SQLException;
    }

    Session(Engine engine, Connection connection, long run, Engine.RunLock runLock, Outage outage) {
        this.engine = engine;
        this.connection = connection;
        this.run = run;
        this.runLock = runLock;
        this.outage = outage;
    }

    /** Sets the test that a database which has come back must pass. A server may return from a backup or a replica. */
    synchronized void expect(Work<Boolean> proof) {
        stillHoldsAll = proof;
    }

    boolean isWaiting() {
        return waiting.get() > 0;
    }

    /** Notices a database that is away while no unit needs it. */
    void check() {
        retrying(link -> Sql.number(link, "SELECT version FROM spibench_schema"), true);
    }

    <T> T read(Work<T> work) {
        return retrying(work, false).orElseThrow();
    }

    /** One transaction, which is on the disk when this returns. */
    <T> T write(Work<T> work) {
        return read(link -> {
            Sql.update(link, engine.beginWriting());
            try {
                T result = work.run(link);
                Sql.update(link, "COMMIT");
                return result;
            } catch (RuntimeException refusal) {
                Sql.update(link, "ROLLBACK");
                throw refusal;
            }
        });
    }

    @Override
    public synchronized void close() {
        try (Connection open = connection) {
            if (open != null) {
                runLock.close();
            }
        } catch (SQLException failure) {
            LOG.debug("Closing {}: {}", engine, failure.getMessage());
        }
        connection = null;
    }

    /** Empty if it is {@code idle} and the run has stopped waiting. */
    private <T> Optional<T> retrying(Work<T> work, boolean idle) {
        long started = System.nanoTime();
        boolean counted = false;
        boolean cured = false;
        try {
            while (true) {
                try {
                    T result = once(work);
                    cured = true;
                    return Optional.of(result);
                } catch (SQLException failure) {
                    if (idle && outage.isAbandoned(true)) {
                        return Optional.empty();
                    }
                    if (outage.isAbandoned(false)
                            || System.nanoTime() - started
                                    >= engine.patienceFor(failure, outage.patience())
                                            .toNanos()) {
                        throw lose(failure);
                    }
                    if (!counted && waiting.getAndIncrement() == 0) {
                        outage.began(SqlFailure.reasonOf(failure));
                    }
                    counted = true;
                    Pause.completes(RETRY_INTERVAL, Monitor.SILENT);
                }
            }
        } finally {
            if (counted && waiting.decrementAndGet() == 0 && cured) {
                outage.ended();
            }
        }
    }

    private synchronized <T> T once(Work<T> work) throws SQLException {
        if (loss != null) {
            throw loss;
        }
        Connection link = connection != null ? connection : reconnect();
        try {
            runLock.check();
            T result = work.run(link);
            runLock.check();
            return result;
        } catch (SQLException failure) {
            endTransaction(link);
            throw failure;
        }
    }

    /** An open transaction would hold up the other stations. */
    private void endTransaction(Connection link) throws SQLException {
        try {
            Sql.update(link, "ROLLBACK");
        } catch (SQLException noneOrNoConnection) {
            if (!link.isValid(VALIDITY_SECONDS)) {
                close();
            }
        }
    }

    private Connection reconnect() throws SQLException {
        Connection link = engine.connect(Engine.Access.WRITE);
        try {
            if (!engine.findTables(link, true) || !stillHoldsAll.run(link)) {
                throw new SqlFailure(Message.of(
                        "it came back without this run's latest records, so it may issue their serials again"));
            }
            runLock = engine.lockRun(link, run);
        } catch (SQLException | RuntimeException failure) {
            link.close();
            throw failure;
        }
        connection = link;
        return link;
    }

    private synchronized SpibenchException lose(SQLException failure) {
        if (loss == null) {
            loss = engine.lost(failure);
        }
        close();
        return loss;
    }
}
