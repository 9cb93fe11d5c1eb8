package spibench.tools.release;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the lines that describe a release with those that describe today's code. */
final class Promises {
    /** Joins something that users do to what they must supply for it. Such a line may go, but may not be added. */
    static final String DEMANDS = " demands ";

    private Promises() {}

    static List<String> broken(Collection<String> released, Collection<String> current) {
        Set<String> before = Set.copyOf(released);
        Set<String> now = Set.copyOf(current);
        Stream<String> gone = released.stream()
                .filter(line -> !line.contains(DEMANDS) && !now.contains(line))
                .map(line -> "gone: " + line);
        Stream<String> added = current.stream()
                .filter(line -> line.contains(DEMANDS) && !before.contains(line))
                .filter(line -> before.contains(line.substring(0, line.indexOf(DEMANDS))))
                .map(line -> "new: " + line);
        return Stream.concat(gone, added).toList();
    }
}
