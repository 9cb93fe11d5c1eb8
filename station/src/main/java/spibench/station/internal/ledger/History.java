package spibench.station.internal.ledger;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.FieldValues;
import spibench.station.internal.sql.Sql;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;
import spibench.station.serial.Field;

/** Every attempt on one serial, oldest first. There is at least one. */
public record History(String serial, List<Entry> entries) {
    /**
     * One attempt.
     *
     * @param contents empty in records of schema version 1, which also hold no unique IDs
     * @param inWork whether a live station is still working on it
     * @param unmarked whether it may have left the chip without its serial
     */
    public record Entry(
            long id,
            long run,
            Kind kind,
            Result result,
            Optional<String> contents,
            String images,
            Optional<String> product,
            Optional<String> uid,
            Map<String, String> fields,
            Optional<String> recoveryFile,
            boolean inWork,
            boolean unmarked) {

        public boolean passed() {
            return result == Result.PASS;
        }
    }

    static Optional<History> read(Connection connection, Engine engine, String serial) throws SQLException {
        Set<Long> live = new HashSet<>();
        for (long run :
                Sql.numbers(connection, "SELECT run FROM attempts WHERE serial = ? AND total_ms IS NULL", serial)) {
            if (engine.isLive(connection, run)) {
                live.add(run);
            }
        }
        List<Entry> entries = new ArrayList<>();
        Sql.query(
                connection,
                "SELECT a.id, a.run, a.kind, a.inspection, a.result, a.chip_uid, a.fields, a.recovery_file, a.total_ms, a.unmarked, r.contents_sha256,"
                        + " r.image_sha256, r.product FROM attempts a JOIN runs r ON r.id = a.run WHERE a.serial = ? ORDER BY a.id",
                row -> entries.add(new Entry(
                        row.getLong("id"),
                        row.getLong("run"),
                        row.getInt("inspection") == 1
                                ? Kind.INSPECTION
                                : Sql.constant(Kind.class, row.getString("kind")),
                        Sql.constant(Result.class, row.getString("result")),
                        Optional.ofNullable(row.getString("contents_sha256")),
                        row.getString("image_sha256"),
                        Optional.ofNullable(row.getString("product")),
                        Optional.ofNullable(row.getString("chip_uid")),
                        FieldValues.read(row.getString("fields")),
                        Optional.ofNullable(row.getString("recovery_file")),
                        row.getObject("total_ms") == null && live.contains(row.getLong("run")),
                        row.getInt("unmarked") == 1)),
                serial);
        return entries.isEmpty() ? Optional.empty() : Optional.of(new History(serial, List.copyOf(entries)));
    }

    public Entry last() {
        return entries.get(entries.size() - 1);
    }

    /** The last attempt that was no inspection. */
    public Entry lastMade() {
        return latest(entry -> entry.kind() != Kind.INSPECTION).orElse(last());
    }

    public Optional<Entry> lastPass() {
        return latest(entry -> entry.passed() && entry.kind() != Kind.INSPECTION);
    }

    /** The last attempt that would have recorded a unique ID if the chip had one. */
    public Optional<Entry> lastIdentified() {
        return latest(entry -> entry.contents().isPresent());
    }

    /** Whether its last attempt passed. An inspection that was interrupted has changed nothing and found nothing. */
    public boolean isGood() {
        return latest(entry -> entry.kind() != Kind.INSPECTION || entry.result() != Result.INTERRUPTED)
                .filter(Entry::passed)
                .isPresent();
    }

    /** Whether it is one of this run's good units now. */
    public boolean isGoodIn(long run) {
        long lastBad = latest(entry -> !entry.passed() && entry.run() == run)
                .map(Entry::id)
                .orElse(0L);
        return latest(entry ->
                        entry.passed() && entry.run() == run && entry.kind() != Kind.RECHECK && entry.id() > lastBad)
                .isPresent();
    }

    /** Where the writes that have failed since its last pass saved the bytes that they erased beside the images. */
    public List<String> recoveryFiles() {
        long passed = lastPass().map(Entry::id).orElse(0L);
        return entries.stream()
                .filter(entry -> entry.id() > passed)
                .flatMap(entry -> entry.recoveryFile().stream())
                .toList();
    }

    public boolean wasSeenIn(long run) {
        return entries.stream().anyMatch(entry -> entry.run() == run);
    }

    public boolean isInWork() {
        return entries.stream().anyMatch(Entry::inWork);
    }

    /** The latest value of every field that it was given, the serial included. What an inspection found may be anyone's. */
    public Map<String, String> values() {
        Map<String, String> values = new HashMap<>(Map.of(Field.SERIAL, serial));
        entries.stream()
                .filter(entry -> entry.kind() != Kind.INSPECTION)
                .forEach(entry -> values.putAll(entry.fields()));
        return values;
    }

    private Optional<Entry> latest(Predicate<Entry> wanted) {
        return entries.stream().filter(wanted).reduce((earlier, later) -> later);
    }
}
