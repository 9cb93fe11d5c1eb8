package spibench.station.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.core.Message;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the table of mounts is Linux's")
class FileLockingTest {
    private static final String MOUNTS = """
            22 1 0:20 / / rw - 9p none rw
            23 22 8:2 / /srv rw shared:1 - ext4 /dev/sda2 rw
            24 23 0:44 / /srv/line\\040records rw - nfs4 nas:/line rw
            25 24 8:3 / /srv/line\\040records/local rw - fuseblk /dev/sda3 rw
            26 23 8:2 /data/line.db /srv/line.db rw - ext4 /dev/sda2 rw
            27 22 0:45 / /mnt/share rw - ext4 /dev/sdb rw
            28 27 0:46 / /mnt/share rw - fuse.sshfs nas: rw
            """;

    @ParameterizedTest
    @CsvSource({
        "/srv/line.db, mounted by itself",
        "/srv/line records/a.db, (nfs4)",
        "/mnt/share/a.db, (fuse.sshfs)",
        "/srv/line records/local/a.db,",
        "/srv/line.db2,",
        "/home/a.db,"
    })
    void aFileIsJudgedByTheMountThatHoldsIt(String file, String obstacle) {
        Optional<String> found = FileLocking.obstacle(Path.of(file), MOUNTS).map(Message::toString);

        assertThat(found.isPresent()).isEqualTo(obstacle != null);
        found.ifPresent(text -> assertThat(text).contains(obstacle));
    }
}
