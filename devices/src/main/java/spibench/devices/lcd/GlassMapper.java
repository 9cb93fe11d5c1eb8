package spibench.devices.lcd;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
    private final LcdModule module;
    private final List<Dot> dots;

    /** The answer for each dot so far; empty where nothing lit. */
    private final List<List<Element>> answers = new ArrayList<>();

    /** Starts at SEG0 COM0, to make a map of this name. */
    public GlassMapper(String name, LcdModel model) {
        this(name, LcdModule.UNKNOWN.with(model));
    }

    /** Starts at SEG0 COM0, to make a map that records this module's driver and bias. */
    public GlassMapper(String name, LcdModule module) {
        this.name = name;
        this.module = module.guessesBias() ? module.with(Bias.USUAL) : module;
        this.dots = this.module.dots();
    }

    /**
     * Resumes the unfinished map in this file, or starts one if there is no file.
     *
     * @throws InputException if the file holds anything else, a finished map included
     */
    public static GlassMapper open(Path file, LcdModel model) {
        return open(file, module -> module.with(model));
    }

    /**
     * As {@link #open(Path, LcdModel)}. {@code choice} adds what the user says to what the file says of the module.
     *
     * @throws InputException if the file holds anything else, or its answers do not fit the chosen module
     */
    public static GlassMapper open(Path file, UnaryOperator<LcdModule> choice) {
        return Files.exists(file)
                ? resume(TomlSection.read(file), Glass.stem(file), choice)
                : new GlassMapper(Glass.stem(file), choice.apply(LcdModule.UNKNOWN));
    }

    /**
     * Resumes from what {@link #draft} gave; {@code name} stands for the text in errors.
     *
     * @throws InputException if the text is no draft for this model
     */
    public static GlassMapper resume(String toml, String name, LcdModel model) {
        return resume(toml, name, module -> module.with(model));
    }

    /**
     * As {@link #resume(String, String, LcdModel)}, with the choice of {@link #open(Path, UnaryOperator)}.
     *
     * @throws InputException if the text is no draft for the chosen module
     */
    public static GlassMapper resume(String toml, String name, UnaryOperator<LcdModule> choice) {
        return resume(TomlSection.parse(toml, name), name, choice);
    }

    private static GlassMapper resume(TomlSection file, String usualName, UnaryOperator<LcdModule> choice) {
        Glass glass = GlassReader.read(file, usualName);
        if (!file.has("mapped")) {
            throw file.error(
                    "mapped", Message.of("this map is finished, and mapping would overwrite it. Name a new file."));
        }
        GlassMapper mapper = new GlassMapper(glass.name(), choice.apply(glass.module()));
        int mapped = file.integer("mapped");
        List<Dot> asked = glass.module().dots().stream().limit(mapped).toList();
        if (mapped > mapper.total()
                || !mapper.dots.subList(0, mapped).equals(asked)
                || !asked.containsAll(glass.dots().values())) {
            throw file.error(
                    "mapped",
                    Message.of(
                            "'mapped' must cover every dot that the map names, within the {total} of a {chip}. Correct it, or name the right chip.",
                            mapper.total(),
                            mapper.module.model()));
        }
        asked.forEach(dot -> mapper.answers.add(glass.elementsAt(dot)));
        return mapper;
    }

    /** The module to drive while mapping. */
    public LcdModule module() {
        return module;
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

    /** The first element named for each dot so far. {@link #glass} has all of them. */
    public Map<Dot, Element> elements() {
        Map<Dot, Element> elements = new LinkedHashMap<>();
        named().forEach((element, dot) -> elements.putIfAbsent(dot, element));
        return elements;
    }

    /**
     * Records what the current dot lit, and moves on.
     *
     * @throws InputException if another dot has lit it, or its cell cannot have it; nothing is recorded then
     */
    public void lit(Element element) {
        lit(List.of(element));
    }

    /**
     * As {@link #lit(Element)}, for a dot that lit several things.
     *
     * @throws InputException if another dot has lit one, or its cell cannot have it; nothing is recorded then
     */
    public void lit(List<Element> elements) {
        Map<Element, Dot> named = named();
        Map<Integer, Set<Segment>> cells = new HashMap<>();
        for (Element element : elements) {
            if (named.containsKey(element)) {
                throw new InputException(Message.of(
                        "{dot} has already lit {element}. Look again, or go back. If both light it, two lines are bridged.",
                        named.get(element),
                        element));
            }
            if (element instanceof Element.CellSegment part) {
                cells.computeIfAbsent(
                                part.cell(),
                                number -> new HashSet<>(cell(number).keySet()))
                        .add(part.segment());
            }
        }
        cells.values().forEach(CellType::of);
        add(elements.stream().distinct().toList());
    }

    /** Records that the current dot lit nothing, and moves on. */
    public void nothing() {
        add(List.of());
    }

    /** The unanswered dots of the current SEG line. Shown together, they tell at once whether the line is unused. */
    public Set<Dot> restOfLine() {
        return current()
                .map(dot -> dots.stream()
                        .skip(answered())
                        .filter(other -> other.seg() == dot.seg())
                        .collect(Collectors.toUnmodifiableSet()))
                .orElse(Set.of());
    }

    /** Records that none of {@link #restOfLine} lights anything. */
    public void skipLine() {
        answers.addAll(Collections.nCopies(restOfLine().size(), List.of()));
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

    private void add(List<Element> answer) {
        if (current().isEmpty()) {
            throw new InputException(Message.of("Every dot is answered. Finish the map, or go back."));
        }
        answers.add(answer);
    }

    private Map<Element, Dot> named() {
        Map<Element, Dot> named = new LinkedHashMap<>();
        for (int i = 0; i < answered(); i++) {
            for (Element element : answers.get(i)) {
                named.put(element, dots.get(i));
            }
        }
        return named;
    }

    private Map<Segment, Dot> cell(int number) {
        Map<Segment, Dot> segments = new EnumMap<>(Segment.class);
        named().forEach((element, dot) -> {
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
                .append("driver = \"" + Names.of(module.model()) + "\"\n");
        module.bias()
                .ifPresent(bias -> text.append("bias = \"" + bias.fraction() + "\"\ncoms = " + bias.coms() + "\n"));
        text.append(progress);
        int cells = named().keySet().stream()
                .mapToInt(element -> element instanceof Element.CellSegment part ? part.cell() : 0)
                .max()
                .orElse(0);
        for (int number = 1; number <= cells; number++) {
            text.append("\n[[cell]] # ").append(number).append('\n');
            cell(number).forEach((segment, dot) -> text.append(entry(Names.of(segment), dot)));
        }
        named().forEach((element, dot) -> {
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
