package spibench.station.records;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one query into records. What all attempts of a run share is decoded once. */
final class UnitRows {
    static final String COLUMNS = "a.run, r.station, r.recipe, r.recipe_sha256, r.part, r.image_sha256,"
            + " a.id, a.started, a.socket, a.bridge, a.operator, a.lot, a.serial, a.kind, a.result, a.cause, a.detail,"
            + " a.total_ms, a.check_ms, a.compare_ms, a.erase_ms, a.program_ms, a.verify_ms";

    private final Map<Long, Shared> runs = new HashMap<>();

    private record Shared(String station, String recipe, String recipeDigest, String part, List<String> imageDigests) {}

    UnitRecord read(ResultSet row) throws SQLException {
        Shared run = runOf(row);
        return new UnitRecord(
                row.getLong(7),
                Instant.ofEpochMilli(row.getLong(8)),
                run.station(),
                row.getString(9),
                row.getString(10),
                row.getString(11),
                row.getString(12),
                run.recipe(),
                run.recipeDigest(),
                run.part(),
                run.imageDigests(),
                row.getString(13),
                Sql.constant(UnitRecord.Kind.class, row.getString(14)),
                Sql.constant(UnitRecord.Result.class, row.getString(15)),
                row.getString(16),
                row.getString(17),
                durationsIn(row));
    }

    private Shared runOf(ResultSet row) throws SQLException {
        long id = row.getLong(1);
        Shared run = runs.get(id);
        if (run == null) {
            String images = row.getString(6);
            run = new Shared(
                    row.getString(2),
                    row.getString(3),
                    row.getString(4),
                    row.getString(5),
                    images.isEmpty() ? List.of() : List.of(images.split(" ")));
            runs.put(id, run);
        }
        return run;
    }

    private static UnitRecord.@Nullable Durations durationsIn(ResultSet row) throws SQLException {
        Duration total = millis(row, 18);
        return row.wasNull()
                ? null
                : new UnitRecord.Durations(
                        total, millis(row, 19), millis(row, 20), millis(row, 21), millis(row, 22), millis(row, 23));
    }

    private static Duration millis(ResultSet row, int column) throws SQLException {
        return Duration.ofMillis(row.getLong(column));
    }
}
