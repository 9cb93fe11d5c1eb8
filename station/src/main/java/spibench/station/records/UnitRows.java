package spibench.station.records;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import spibench.station.internal.Sha256;
import spibench.station.internal.sql.FieldValues;
import spibench.station.internal.sql.Sql;

/** Turns the rows of one query into records. What all attempts of a run share is decoded once. */
final class UnitRows {
    static final String COLUMNS = "a.run, r.station, r.recipe, r.recipe_sha256, r.part, r.image_sha256,"
            + " a.id, a.started, a.socket, a.bridge, a.operator, a.lot, a.serial, a.kind, a.result, a.cause, a.detail,"
            + " a.total_ms, a.check_ms, a.compare_ms, a.erase_ms, a.program_ms, a.verify_ms,"
            + " r.contents_sha256, a.utc_offset, a.chip_uid, a.carried_serial, a.fields, a.inspection";

    private final Map<Long, Shared> runs = new HashMap<>();

    private record Shared(
            String station,
            String recipe,
            String recipeDigest,
            String part,
            List<String> imageDigests,
            @Nullable String checksum) {}

    UnitRecord read(ResultSet row) throws SQLException {
        Shared run = runOf(row);
        Instant time = Instant.ofEpochMilli(row.getLong("started"));
        int offset = row.getInt("utc_offset");
        ZoneId zone = row.wasNull() ? ZoneId.systemDefault() : ZoneOffset.ofTotalSeconds(offset);
        return new UnitRecord(
                row.getLong("id"),
                time,
                run.station(),
                row.getString("socket"),
                row.getString("bridge"),
                row.getString("operator"),
                row.getString("lot"),
                run.recipe(),
                run.recipeDigest(),
                run.part(),
                run.imageDigests(),
                row.getString("serial"),
                kindIn(row),
                Sql.constant(UnitRecord.Result.class, row.getString("result")),
                row.getString("cause"),
                row.getString("detail"),
                durationsIn(row),
                UnitRecord.spell(OffsetDateTime.ofInstant(time, zone)),
                run.checksum(),
                row.getString("chip_uid"),
                row.getString("carried_serial"),
                FieldValues.read(row.getString("fields")));
    }

    /** The first schema fixed the kinds, so an inspection is stored as a recheck with a mark. */
    static UnitRecord.Kind kindIn(ResultSet row) throws SQLException {
        return row.getInt("inspection") == 1
                ? UnitRecord.Kind.INSPECTION
                : Sql.constant(UnitRecord.Kind.class, row.getString("kind"));
    }

    private Shared runOf(ResultSet row) throws SQLException {
        long id = row.getLong("run");
        Shared run = runs.get(id);
        if (run == null) {
            String contents = row.getString("contents_sha256");
            String images = row.getString("image_sha256");
            run = new Shared(
                    row.getString("station"),
                    row.getString("recipe"),
                    row.getString("recipe_sha256"),
                    row.getString("part"),
                    images.isEmpty() ? List.of() : List.of(images.split(" ")),
                    contents == null ? null : Sha256.shortened(contents));
            runs.put(id, run);
        }
        return run;
    }

    private static UnitRecord.@Nullable Durations durationsIn(ResultSet row) throws SQLException {
        Duration total = millis(row, "total_ms");
        return row.wasNull()
                ? null
                : new UnitRecord.Durations(
                        total,
                        millis(row, "check_ms"),
                        millis(row, "compare_ms"),
                        millis(row, "erase_ms"),
                        millis(row, "program_ms"),
                        millis(row, "verify_ms"));
    }

    private static Duration millis(ResultSet row, String column) throws SQLException {
        return Duration.ofMillis(row.getLong(column));
    }
}
