package spibench.station.internal.admission;

import java.util.Map;
import java.util.Optional;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.internal.ledger.History;
import spibench.station.records.UnitRecord.Kind;

/**
 * Which unit a chip is.
 *
 * @param own the history of the serial that it keeps
 * @param note for its record
 * @param refusal why it must fail unchanged
 */
public record Recognition(
        Kind kind, Optional<History> own, Optional<Message> note, Optional<SpibenchException> refusal) {
    static Recognition unknown(Kind kind) {
        return new Recognition(kind, Optional.empty(), Optional.empty(), Optional.empty());
    }

    static Recognition of(Kind kind, History own) {
        return new Recognition(kind, Optional.of(own), Optional.empty(), Optional.empty());
    }

    /** The attempt is not recorded under the serial, so that it cannot spoil the record of the serial's true unit. */
    static Recognition refused(Kind kind, FailureCode code, Message reason) {
        return new Recognition(
                kind, Optional.empty(), Optional.empty(), Optional.of(new SpibenchException(code, reason)));
    }

    public Optional<String> serial() {
        return own.map(History::serial);
    }

    /** The values that its fields keep. */
    public Map<String, String> values() {
        return own.map(History::values).orElse(Map.of());
    }
}
