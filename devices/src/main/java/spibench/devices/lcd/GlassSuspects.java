package spibench.devices.lcd;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import spibench.core.Message;
import spibench.devices.bench.Suspect;

/** The faults of a module that its test can name, and the patterns that each would change. */
final class GlassSuspects {
    private final List<Suspect> suspects = new ArrayList<>();
    private final Set<Dot> driven;
    private final Set<Dot> visible;

    private GlassSuspects(Set<Dot> driven, Set<Dot> visible) {
        this.driven = driven;
        this.visible = visible;
    }

    /** {@code visible} are those of the chip's dots that light something. */
    static List<Suspect> of(Collection<Dot> driven, Collection<Dot> visible) {
        GlassSuspects all = new GlassSuspects(new LinkedHashSet<>(driven), new LinkedHashSet<>(visible));
        Stream.of(GlassLine.Kind.values()).forEach(all::addLines);
        for (Dot dot : visible) {
            all.add(
                    Message.of("The dot {dot} never darkens: a bad RAM bit, or a break in the glass.", dot),
                    dark -> dark.contains(dot));
            all.add(Message.of("The dot {dot} is always dark: a bad RAM bit.", dot), dark -> !dark.contains(dot));
        }
        all.add(
                Message.of("Nothing shows. Check the supply, VLCD and the wires."),
                dark -> !Collections.disjoint(dark, all.visible));
        return all.suspects;
    }

    private void addLines(GlassLine.Kind kind) {
        List<GlassLine> lines = kind.linesOf(driven);
        for (int i = 0; i < lines.size(); i++) {
            GlassLine line = lines.get(i);
            List<Dot> own = visible.stream().filter(line::has).toList();
            add(Message.of("{line} is open.", line), dark -> own.stream().anyMatch(dark::contains));
            for (GlassLine other : lines.subList(i + 1, lines.size())) {
                List<Dot> others = visible.stream().filter(other::has).toList();
                // A board may lay any two lines side by side. An unused line has only its pin, next to the following
                // one.
                if (other.number() == line.number() + 1 || !(own.isEmpty() || others.isEmpty())) {
                    add(
                            Message.of("{first} is shorted to {second}.", line, other),
                            dark -> darkens(other, own, dark) || darkens(line, others, dark));
                }
            }
        }
    }

    /** Whether a short to this line would darken one of these dots, which should be clear. */
    private static boolean darkens(GlassLine line, List<Dot> dots, Set<Dot> dark) {
        return dots.stream().anyMatch(dot -> !dark.contains(dot) && dark.contains(line.beside(dot)));
    }

    private void add(Message cause, Predicate<Set<Dot>> changes) {
        suspects.add(
                new Suspect(cause, picture -> picture instanceof GlassPattern pattern && changes.test(pattern.dark())));
    }
}
