package spibench.station.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import spibench.station.Snapshot;
import spibench.station.TestLine;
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

    @Test
    void whenTheServerGoesAwayTheUnitInHandDoesNotPass() throws Exception {
        line.use(TestLine.PLAIN);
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
}
