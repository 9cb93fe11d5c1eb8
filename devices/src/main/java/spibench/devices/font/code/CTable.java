package spibench.devices.font.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * A constant map from numbers to numbers, as the driver's {@code struct table}. Keys whose values count up become runs.
 * The others become a bit for each key and a list of values, which takes about three bytes for a hanzi.
 */
final class CTable {
    private static final int LARGEST_VALUE = 0xFFFF;
    private static final int SHORTEST_RUN = 5;
    private static final int GROUP_KEYS = 32;
    private static final int STRUCT_BYTES = 8;
    private static final int LINE_WIDTH = 116;

    private final List<Run> runs;
    private final SortedMap<Integer, Integer> scattered = new TreeMap<>();

    private record Run(int first, int count, int value) {}

    CTable(SortedMap<Integer, Integer> entries) {
        if (entries.values().stream().anyMatch(value -> value > LARGEST_VALUE)) {
            throw new InputException(Message.of("The C driver takes tables of up to 65536 slots.")
                    .then("Split the table in the map."));
        }
        List<Run> all = runs(entries);
        List<Run> longRuns =
                all.stream().filter(run -> run.count() >= SHORTEST_RUN).toList();
        all.stream()
                .filter(run -> run.count() < SHORTEST_RUN)
                .forEach(run -> scattered.putAll(entries.subMap(run.first(), run.first() + run.count())));
        if (STRUCT_BYTES * all.size() <= bytes(longRuns)) {
            scattered.clear();
        }
        runs = scattered.isEmpty() ? all : longRuns;
    }

    /** About how much of the firmware's flash it takes. */
    int bytes() {
        return bytes(runs);
    }

    /** The C definition of a {@code struct table} with this name, and of its arrays. */
    String define(String name) {
        List<String> groups = new ArrayList<>();
        int start = 0;
        for (Map.Entry<Integer, Integer> group : groups().entrySet()) {
            groups.add("{0x%08X, %s, %s}".formatted(group.getValue(), group.getKey(), start));
            start += Integer.bitCount(group.getValue());
        }
        return array(
                        "struct run",
                        name + "_runs",
                        runs.stream()
                                .map(run -> "{0x%X, %s, %s}".formatted(run.first(), run.count() - 1, run.value()))
                                .toList())
                + array("struct group", name + "_groups", groups)
                + array(
                        "uint16_t",
                        name + "_values",
                        scattered.values().stream().map(String::valueOf).toList())
                + "static const struct table %s = {%s, %s, %s, %s};\n"
                        .formatted(
                                name,
                                runs.isEmpty() ? "NULL" : name + "_runs",
                                groups.isEmpty() ? "NULL, NULL" : name + "_groups, " + name + "_values",
                                runs.size(),
                                groups.size());
    }

    private int bytes(List<Run> asRuns) {
        return STRUCT_BYTES * (asRuns.size() + groups().size()) + Short.BYTES * scattered.size();
    }

    /** The bits of each group, by its number. */
    private SortedMap<Integer, Integer> groups() {
        SortedMap<Integer, Integer> groups = new TreeMap<>();
        scattered
                .keySet()
                .forEach(key -> groups.merge(key / GROUP_KEYS, 1 << (key % GROUP_KEYS), (one, other) -> one | other));
        return groups;
    }

    private static List<Run> runs(SortedMap<Integer, Integer> entries) {
        List<Run> runs = new ArrayList<>();
        entries.forEach((key, value) -> {
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null && key == last.first() + last.count() && value == last.value() + last.count()) {
                runs.set(runs.size() - 1, new Run(last.first(), last.count() + 1, last.value()));
            } else {
                runs.add(new Run(key, 1, value));
            }
        });
        return runs;
    }

    /** C has no empty arrays. */
    private static String array(String type, String name, List<String> items) {
        if (items.isEmpty()) {
            return "";
        }
        StringBuilder c = new StringBuilder("static const " + type + " " + name + "[] = {");
        int column = LINE_WIDTH;
        for (String item : items) {
            if (column + item.length() > LINE_WIDTH) {
                c.append("\n   ");
                column = 3;
            }
            c.append(' ').append(item).append(',');
            column += item.length() + 2;
        }
        return c.append("\n};\n").toString();
    }
}
