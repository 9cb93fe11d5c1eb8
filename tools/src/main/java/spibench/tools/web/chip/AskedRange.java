package spibench.tools.web.chip;

import io.javalin.http.Context;
import java.util.Optional;
import java.util.function.Function;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.tools.web.http.Query;

/** The range in a request's query, as {@code start} and {@code length}. Both may be left out. */
record AskedRange(Optional<Range> range) {
    static AskedRange in(Context context) {
        Query query = Query.of(context);
        Optional<Integer> start = query.value("start").map(Numbers::parseInt);
        Optional<Integer> length = query.value("length").map(Numbers::parseInt);
        if (start.isEmpty() && length.isEmpty()) {
            return new AskedRange(Optional.empty());
        }
        if (start.isEmpty() || length.orElse(0) == 0 || length.get() > Chip.LARGEST_SIZE - start.get()) {
            throw new InputException(
                    Message.of("A range needs a start and a length, and must lie on the chip. Check both."));
        }
        return new AskedRange(Optional.of(new Range(start.get(), length.get())));
    }

    Function<Chip, Range> or(Function<Chip, Range> usual) {
        return chip -> range.orElseGet(() -> usual.apply(chip));
    }

    Function<Chip, Range> orUserArea() {
        return or(chip -> {
            if (chip.userArea().isEmpty()) {
                throw new InputException(Message.of("The {chip} has no user area. Choose a range of addresses.", chip));
            }
            return chip.userArea();
        });
    }
}
