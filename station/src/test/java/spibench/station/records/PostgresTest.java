package spibench.station.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import spibench.devices.files.Resources;
import spibench.devices.image.Image;
import spibench.station.Snapshot;
import spibench.station.TestLine;
import spibench.station.internal.ledger.Ledger;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.Sql;
import spibench.station.records.UnitRecord.Result;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PostgresTest extends DatabaseContract {
    private PostgresServer server;

    @BeforeAll
    void startServer(@TempDir Path serverFolder) throws IOException, InterruptedException {
        server = new PostgresServer(serverFolder);
    }

    @AfterAll
    void stopServer() throws IOException, InterruptedException {
        if (server != null) {
            server.crash();
        }
    }

    @Override
    String newDatabase() throws SQLException {
        return server.newDatabase();
    }

    @Override
    void restoreVersion1() throws SQLException {
        sql(Resources.text(PostgresTest.class, "version-1.sql"));
    }

    @Test
    void whenTheServerRestartsTheUnitInHandPasses() throws Exception {
        assertResumed(line.runDisturbed(() -> {
            server.crash();
            return afterPause(() -> {
                server.start();
                return null;
            });
        }));
    }

    @Test
    void aServerThatComesBackWithoutTheLatestSerialEndsTheRun() throws SQLException {
        try (Ledger ledger = open()) {
            OtherStation.reserve(ledger, line.recipe());
            sql(
                    "DELETE FROM attempts; DELETE FROM serials; DELETE FROM counters;"
                            + " SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()");

            assertThatThrownBy(() -> OtherStation.reserve(ledger, line.recipe()))
                    .hasMessageContaining("came back without");
        }
    }

    @Test
    void twoRolesWithSchemasOfTheirOwnShareOneSetOfTablesOrAreRefused() throws SQLException {
        for (String role : List.of("ana", "bo")) {
            sql("CREATE ROLE %1$s LOGIN PASSWORD '%2$s'; CREATE SCHEMA %1$s AUTHORIZATION %1$s"
                    .formatted(role, PostgresServer.PASSWORD));
        }
        Function<String, TestLine> lineOf = user ->
                new TestLine(folder, Database.parse(address.replace("user=line", "user=" + user), Optional.empty()));
        assertThat(lineOf.apply("ana").attemptOn(Image.EMPTY).serial()).isEqualTo("SN000001");

        assertThatThrownBy(() -> lineOf.apply("bo").attemptOn(Image.EMPTY))
                .hasMessageContainingAll("schema ana", "GRANT");
        sql("GRANT ana TO bo");
        assertThat(lineOf.apply("bo").attemptOn(Image.EMPTY).serial()).isEqualTo("SN000002");
        assertThat(lineOf.apply("bo").records()).hasSize(2);
        sql("CREATE TABLE bo.spibench_schema (version INTEGER)");
        assertThatThrownBy(() -> lineOf.apply("ana").attemptOn(Image.EMPTY))
                .hasMessageContaining("several schemas (ana, bo)");
        assertThat(lineOf.apply("bo&currentSchema=ana").attemptOn(Image.EMPTY).serial())
                .isEqualTo("SN000003");
    }

    @Test
    void whenTheServerStaysAwayTheUnitInHandDoesNotPass() throws Exception {
        line.use(TestLine.PLAIN);
        line.waitForDatabase(Duration.ofMillis(300));
        Snapshot end;
        try {
            end = line.runDisturbed(() -> {
                server.crash();
                return null;
            });
        } finally {
            server.start();
        }
        assertThat(end.totals()).isEqualTo(new Totals(0, 0, 1, 0));
        assertThat(end.failure().orElseThrow())
                .hasMessageContaining("was lost")
                .hasMessageNotContaining(PostgresServer.PASSWORD);
        assertThat(line.records()).extracting(UnitRecord::result).containsExactly(Result.INTERRUPTED);
    }

    @Test
    void aWrongPasswordIsNotRepeated() {
        database = Database.parse(address + "-wrong", Optional.empty());

        assertThatThrownBy(this::open)
                .hasMessageContaining("authentication failed")
                .hasMessageNotContaining(PostgresServer.PASSWORD)
                .hasNoCause();
    }

    @Test
    void thePasswordMayStandBeforeTheHostOrApart() {
        open().close();
        String bare = address.replaceFirst("\\?.*", "");
        List<Database> spellings = List.of(
                Database.parse(
                        bare.replace("jdbc:postgresql://", "postgres://line:" + PostgresServer.PASSWORD + "@"),
                        Optional.empty()),
                Database.parse(bare + "?user=line", Optional.of(PostgresServer.PASSWORD)));

        assertThat(spellings).allSatisfy(spelling -> {
            assertThat(spelling).hasToString(bare);
            assertThat(Records.select(spelling, Filter.ALL).summary().totals()).isEqualTo(Totals.NONE);
        });
    }

    private void sql(String statements) throws SQLException {
        try (Connection connection = database.engine().connect(Engine.Access.WRITE)) {
            Sql.update(connection, statements);
        }
    }
}
