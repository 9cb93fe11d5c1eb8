package spibench.station.internal.ledger;

import java.util.Optional;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.serial.Field;
import spibench.station.serial.Series;

/** What a field's series has left: its next value, if there is one, and how many there are. */
public record Stock(Field field, Series series, long position, long left) {
    public Optional<String> next() {
        return left == 0 ? Optional.empty() : Optional.of(series.at(position));
    }

    public SpibenchException exhausted(SpibenchException.Kind kind) {
        Message reason = series.whyEnded(position);
        return new SpibenchException(
                kind,
                FailureCode.SERIALS_EXHAUSTED,
                field.name().equals(Field.SERIAL)
                        ? reason
                        : Message.of("The field '{name}' has no value left.", field.name())
                                .then(reason));
    }
}
