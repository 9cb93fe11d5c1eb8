package spibench.sim.board;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import spibench.core.InputException;
import spibench.core.Names;
import spibench.core.Numbers;

/** The faults to inject, each a name with perhaps a number, as in {@code stuck:0x1900}. */
public final class Faults {
    public static final Faults NONE = new Faults(Map.of());

    private final Map<String, String> values;

    private Faults(Map<String, String> values) {
        this.values = values;
    }

    /** Reads faults such as {@code slow}, {@code noise:12} or {@code asleep+lift:4K}. */
    public static Faults parse(List<String> texts) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String text : texts) {
            for (String fault : text.split("\\+", -1)) {
                String[] sides = fault.split("[:=@]", 2);
                values.put(sides[0].strip().toLowerCase(Locale.ROOT), sides.length == 2 ? sides[1] : "");
            }
        }
        return new Faults(values);
    }

    public static Faults of(String... texts) {
        return parse(List.of(texts));
    }

    /** These faults and those. Where both have one, the number here counts. */
    public Faults and(Faults more) {
        Map<String, String> both = new LinkedHashMap<>(more.values);
        both.putAll(values);
        return new Faults(both);
    }

    /** Refuses a fault that is none of these. */
    public Faults allow(Collection<? extends Enum<?>> known) {
        List<String> names = known.stream().map(Names::of).toList();
        for (String name : values.keySet()) {
            if (!names.contains(name)) {
                throw new InputException("The simulator has no fault '" + name + "' here. Choose from: "
                        + String.join(", ", names) + ".");
            }
        }
        return this;
    }

    public boolean has(Enum<?> fault) {
        return values.containsKey(Names.of(fault));
    }

    /** The number of a fault that needs one; empty if the fault is not injected. */
    public OptionalLong number(Enum<?> fault) {
        String text = values.get(Names.of(fault));
        if (text == null) {
            return OptionalLong.empty();
        }
        if (text.isEmpty()) {
            throw new InputException(
                    "The fault '" + Names.of(fault) + "' needs a number, as in fault=" + Names.of(fault) + ":12.");
        }
        return OptionalLong.of(Numbers.parse(text));
    }

    /** As {@link #number(Enum)}, for a number that must lie in this range. */
    public OptionalLong number(Enum<?> fault, int first, int last) {
        OptionalLong number = number(fault);
        if (number.orElse(first) < first || number.orElse(last) > last) {
            throw new InputException(
                    "The fault '" + Names.of(fault) + "' takes a number from " + first + " to " + last + ".");
        }
        return number;
    }
}
