package spibench.decode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import spibench.core.Message;
import spibench.sim.board.Violation;

/** The commands, findings and remarks that a decoder collects. Times are in picoseconds. */
public final class Transcript {
    private final List<Command> commands = new ArrayList<>();
    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private final Set<Message> remarks = new LinkedHashSet<>();

    public List<Command> commands() {
        return Collections.unmodifiableList(commands);
    }

    /** False if there was no frame, or only incomplete ones. */
    public boolean hasCommands() {
        return commands.stream().anyMatch(command -> !command.name().equals(Command.UNREADABLE));
    }

    /** Each broken rule once, in the order of their first times. */
    public List<Finding> findings() {
        return findings.values().stream()
                .sorted(Comparator.comparingLong(Finding::time))
                .toList();
    }

    /** What limits the result, such as a frame that is cut off. They are no faults of the firmware. */
    public List<Message> remarks() {
        return List.copyOf(remarks);
    }

    /** Adds a command, or counts it if it repeats the last one. Returns its place in the list. */
    public int add(Command command) {
        int last = commands.size() - 1;
        if (last >= 0 && commands.get(last).isLike(command)) {
            commands.set(last, commands.get(last).repeated());
            return last;
        }
        commands.add(command);
        return last + 1;
    }

    public void setBusy(int command, long time) {
        commands.set(command, commands.get(command).withBusy(time));
    }

    public void find(String rule, long time, Message text) {
        findings.merge(rule, new Finding(rule, time, 1, text, Optional.empty()), (first, again) -> first.repeated());
    }

    /** {@code start} is the capture's time at which the simulated part's time began. */
    public void find(Violation violation, long start) {
        findings.put(violation.rule(), Finding.of(violation, start));
    }

    public void remark(Message text) {
        remarks.add(text);
    }
}
