package spibench.station.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import spibench.devices.image.Image;
import spibench.station.internal.ledger.Ledger;
import spibench.testkit.Bytes;

class SqliteTest extends DatabaseContract {
    @Override
    String newDatabase() {
        return folder.resolve("line 100% #1.db").toString();
    }

    @Override
    void restoreVersion1() throws IOException {
        try (InputStream fixture = SqliteTest.class.getResourceAsStream("version-1.db")) {
            Files.copy(fixture, Path.of(address));
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be moved")
    void aFileThatIsAwayForAWhilePausesTheLine() throws Exception {
        Path away = folder.resolve("away.db");
        assertResumed(line.runDisturbed(() -> {
            Files.move(Path.of(address), away);
            return afterPause(() -> Files.move(away, Path.of(address)));
        }));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot count a file's names there")
    void aFileWithTwoNamesIsRefusedButIsReadAsAnArchive() throws IOException {
        line.attemptOn(Image.EMPTY);
        Path archive = Files.createDirectory(folder.resolve("archive"));
        Database other = Database.file(Files.createLink(archive.resolve("line.db"), Path.of(address)));

        assertThatThrownBy(this::open).hasMessageContaining("second name");
        assertThat(Records.select(other, Filter.ALL).summary().totals().passed())
                .isEqualTo(1);
        try (Stream<Path> files = Files.list(archive)) {
            assertThat(files).as("SQLite made no file beside it").hasSize(1);
        }
        Files.write(archive.resolve("line.db-wal"), new byte[100]);
        assertThatThrownBy(() -> Records.select(other, Filter.ALL)).hasMessageContaining("Copy both files");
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
