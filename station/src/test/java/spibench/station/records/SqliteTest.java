package spibench.station.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import spibench.station.internal.ledger.Ledger;
import spibench.station.records.UnitRecord.Result;
import spibench.testkit.Bytes;

class SqliteTest extends DatabaseContract {
    @Override
    String newDatabase() {
        return folder.resolve("line 100% #1.db").toString();
    }

    @Test
    void aDatabaseOfSchemaVersion1OpensAndGoesOnCounting() throws IOException {
        try (InputStream fixture = SqliteTest.class.getResourceAsStream("version-1.db")) {
            Files.copy(fixture, Path.of(address));
        }
        assertThat(line.records())
                .extracting("serial", "result", "cause", "lot")
                .containsExactly(
                        tuple("SN000001", Result.PASS, null, "2451"), tuple(null, Result.FAIL, "shorted", "2451"));
        try (Ledger ledger = open()) {
            assertThat(OtherStation.reserve(ledger, line.recipe())).isEqualTo("SN000002");
        }
    }

    @Test
    void aFileThatIsNoDatabaseIsLeftAsItIs() throws IOException {
        byte[] contents = Bytes.noise(5000, 1);
        Files.write(Path.of(address), contents);

        assertThatThrownBy(this::open).hasMessageContaining("not a database");
        assertThat(Path.of(address)).hasBinaryContent(contents);
    }

    @Test
    void aStartRemovesTheLockFileOfAKilledStationAndNoOther() throws IOException {
        open().close();
        Path notALock = Files.writeString(Path.of(address + "-run1"), "notes");
        try (Ledger live = open()) {
            try (OtherStation killed = new OtherStation(address, folder, 0)) {
                killed.awaitReady();
            }
            assertThat(Path.of(address + "-run3")).exists();

            open().close();

            live.check();
            assertThat(Path.of(address + "-run3")).doesNotExist();
            assertThat(List.of(notALock, Path.of(address + "-run2"))).allMatch(Files::exists);
        }
    }

    @Test
    void aReportMakesNoDatabase() {
        assertThatThrownBy(line::records).hasMessageContaining("no records");
        assertThat(Path.of(address)).doesNotExist();
    }
}
