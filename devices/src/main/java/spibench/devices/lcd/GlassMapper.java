package spibench.devices.lcd;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tomlj.Toml;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.files.TomlSection;

/**
 * Maps unknown glass one dot at a time. It does no I/O on the chip: the caller shows {@link #current}, asks what lit,
 * and passes the answer on. Its file is a usable map at every stage, and an unfinished one can be resumed.
 */
public final class GlassMapper {
    private final String name;
    private final List<Dot> dots;

    /** The answer for each dot so far; empty where nothing lit. */
    private final List<Optional<Element>> answers = new ArrayList<>();

    /** Starts at SEG0 COM0, to make a map of this name. */
    public GlassMapper(String name, LcdModel model) {
        this.name = name;
        this.dots = Dot.all(model.segs());
    }

    /**
     * Resumes the unfinished map in this file, or starts one if there is no file.
     *
     * @throws InputException if the file holds anything else, a finished map included
     */
    public static GlassMapper open(Path file, LcdModel model) {
        return Files.exists(file)
                ? resume(TomlSection.read(file), Glass.stem(file), model)
                : new GlassMapper(Glass.stem(file), model);
    }

    /** Resumes from what {@link #draft} gave; {@code name} stands for the text in errors. */
    public static GlassMapper resume(String toml, String name, LcdModel model) {
        return resume(TomlSection.parse(toml, name), name, model);
    }

    private static GlassMapper resume(TomlSection file, String usualName, LcdModel model) {
        Glass glass = GlassReader.read(file, usualName);
        if (!file.has("mapped")) {
            throw file.error(
                    "mapped", Message.of("this map is finished, and mapping would overwrite it. Name a new file."));
        }
        GlassMapper mapper = new GlassMapper(glass.name(), model);
        int mapped = file.integer("mapped");
        if (mapped > mapper.total()
                || !mapper.dots.subList(0, mapped).containsAll(glass.elements().keySet())) {
            throw file.error(
                    "mapped",
                    Message.of(
                            "'mapped' must cover every dot that the map names, within the {total} of a {chip}. Correct it, or name the right chip.",
                            mapper.total(),
                            model));
        }
        mapper.dots
                .subList(0, mapped)
                .forEach(dot ->
                        mapper.answers.add(Optional.ofNullable(glass.elements().get(dot))));
        return mapper;
    }

    /** The dot to show and ask about; empty once all are answered. */
    public Optional<Dot> current() {
        return answered() < total() ? Optional.of(dots.get(answered())) : Optional.empty();
    }

    public int answered() {
        return answers.size();
    }

    public int total() {
        return dots.size();
    }

    /** What has been named so far. */
    public Map<Dot, Element> elements() {
        Map<Dot, Element> elements = new LinkedHashMap<>();
        for (int i = 0; i < answered(); i++) {
            Dot dot = dots.get(i);
            answers.get(i).ifPresent(element -> elements.put(dot, element));
        }
        return elements;
    }

    /**
     * Records what the current dot lit, and moves on.
     *
     * @throws InputException if another dot has lit it, or its cell cannot have it; nothing is recorded then
     */
    public void lit(Element element) {
        int earlier = answers.indexOf(Optional.of(element));
        if (earlier >= 0) {
            throw new InputException(Message.of(
                    "{dot} has already lit {element}. Look again, or go back. If both light it, two lines are bridged.",
                    dots.get(earlier),
                    element));
        }
        if (element instanceof Element.CellSegment part) {
            Set<Segment> segments = EnumSet.of(part.segment());
            segments.addAll(cell(part.cell()).keySet());
            CellType.of(segments);
        }
        add(Optional.of(element));
    }

    /** Records that the current dot lit nothing, and moves on. */
    public void nothing() {
        add(Optional.empty());
    }

    /** The unanswered dots of the current SEG line. Shown together, they tell at once whether the line is unused. */
    public Set<Dot> restOfLine() {
        return current()
                .map(dot -> Set.copyOf(dots.subList(answered(), (dot.seg() + 1) * Dot.COMS)))
                .orElse(Set.of());
    }

    /** Records that none of {@link #restOfLine} lights anything. */
    public void skipLine() {
        answers.addAll(Collections.nCopies(restOfLine().size(), Optional.empty()));
    }

    /** Takes the last answer back; false if there is none. */
    public boolean back() {
        if (answers.isEmpty()) {
            return false;
        }
        answers.remove(answered() - 1);
        return true;
    }

    /** The map so far. */
    public Glass glass() {
        return Glass.parse(draft(), name);
    }

    /** The text of the map so far, marked so that it can be resumed. */
    public String draft() {
        return toml("# Unfinished: mapping goes on from here and rewrites this file. Edit it afterwards.\nmapped = "
                + answered() + "\n");
    }

    /**
     * The text of the finished map, in which the dots that are not answered light nothing.
     *
     * @throws InputException if nothing has lit
     */
    public String finished() {
        if (elements().isEmpty()) {
            throw new InputException(Message.of("Nothing has lit, so there is no map to finish.")
                    .then("If the glass stays blank with every dot on, check the supply, VLCD and the wires."));
        }
        return toml("");
    }

    private void add(Optional<Element> answer) {
        if (current().isEmpty()) {
            throw new InputException(Message.of("Every dot is answered. Finish the map, or go back."));
        }
        answers.add(answer);
    }

    private Map<Segment, Dot> cell(int number) {
        Map<Segment, Dot> segments = new EnumMap<>(Segment.class);
        elements().forEach((dot, element) -> {
            if (element instanceof Element.CellSegment part && part.cell() == number) {
                segments.put(part.segment(), dot);
            }
        });
        return segments;
    }

    private String toml(String progress) {
        StringBuilder text =
                new StringBuilder("# A glass map for spibench. Each pair is [SEG, COM]; cells run from the left.\n");
        text.append("version = " + GlassReader.VERSION + "\nname = \"")
                .append(Toml.tomlEscape(name))
                .append("\"\n")
                .append(progress);
        int cells = elements().values().stream()
                .mapToInt(element -> element instanceof Element.CellSegment part ? part.cell() : 0)
                .max()
                .orElse(0);
        for (int number = 1; number <= cells; number++) {
            text.append("\n[[cell]] # ").append(number).append('\n');
            cell(number).forEach((segment, dot) -> text.append(entry(Names.of(segment), dot)));
        }
        elements().forEach((dot, element) -> {
            if (element instanceof Element.Icon icon) {
                text.append("\n[[icon]]\nname = \"")
                        .append(icon.name())
                        .append("\"\n")
                        .append(entry("at", dot));
            }
        });
        return text.toString();
    }

    private static String entry(String key, Dot dot) {
        return key + " = [" + dot.seg() + ", " + dot.com() + "]\n";
    }
}
