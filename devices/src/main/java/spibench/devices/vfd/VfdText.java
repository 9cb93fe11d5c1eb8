package spibench.devices.vfd;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.core.Characters;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * A line of text, turned into the tube's characters. Those that the ROM lacks are drawn in free slots. {@code {0}} to
 * {@code {6}} stand for the custom glyph in that slot, if it holds one.
 */
public final class VfdText {
    private static final Pattern TOKEN = Pattern.compile("(?s)\\{(?<slot>[0-6])}|.");

    /** Blank cells between the end of a looping text and its start. */
    private static final int LOOP_GAP = 4;

    private final List<Cell> cells = new ArrayList<>();
    private final VfdModel model;
    private final List<Icon> icons;
    private final GlyphSlots slots;

    private record Cell(int character, Symbol symbol) {}

    /**
     * Text for the 13-ST-84GINK.
     *
     * @throws InputException naming the characters that can be neither found nor drawn
     */
    public VfdText(String text, Collection<Icon> icons, GlyphSlots slots) {
        this(VfdModel.FUTABA_13_ST_84GINK, text, icons, slots);
    }

    /**
     * Text for this model.
     *
     * @throws InputException naming the characters that can be neither found nor drawn
     */
    public VfdText(VfdModel model, String text, Collection<Icon> icons, GlyphSlots slots) {
        this.model = model;
        this.icons = List.copyOf(icons);
        this.slots = slots;
        Set<Integer> missing = new LinkedHashSet<>();
        Matcher token = TOKEN.matcher(Normalizer.normalize(text, Normalizer.Form.NFC));
        while (token.find()) {
            Optional<Symbol> glyph = Optional.ofNullable(token.group("slot"))
                    .map(Integer::parseInt)
                    .flatMap(this::glyph);
            if (glyph.isPresent()) {
                cells.add(new Cell('{', glyph.get()));
                continue;
            }
            token.group()
                    .codePoints()
                    .forEach(character -> CharacterSet.of(model)
                            .find(character)
                            .ifPresentOrElse(
                                    symbol -> cells.add(new Cell(character, symbol)), () -> missing.add(character)));
        }
        if (!missing.isEmpty()) {
            throw new InputException(Message.of(
                    "The VFD cannot show {characters}. Use other characters, or draw your own as custom glyphs.",
                    Characters.describe(missing)));
        }
    }

    /** How many cells it takes. */
    public int length() {
        return cells.size();
    }

    /**
     * The text, left-aligned.
     *
     * @throws InputException if it is longer than the tube, or needs more slots than are free
     */
    public VfdFrame frame() {
        if (length() > model.cells()) {
            throw new InputException(
                    Message.of("The text takes {length} cells, and the VFD has {cells}.", length(), model.cells())
                            .then("Shorten it, or scroll it."));
        }
        return frameOf(cells);
    }

    /**
     * The frames that move the text left a cell at a time, from its first characters to its last.
     *
     * @throws InputException if a frame needs more slots than are free
     */
    public List<VfdFrame> scrolling() {
        return windows(cells, Math.max(1, length() - model.cells() + 1));
    }

    /**
     * The frames that move the text left until, after a gap, its start is about to come round again.
     *
     * @throws InputException if a frame needs more slots than are free
     */
    public List<VfdFrame> looping() {
        List<Cell> ring = new ArrayList<>(cells);
        ring.addAll(Collections.nCopies(Math.max(LOOP_GAP, model.cells() - length()), new Cell(' ', Symbol.SPACE)));
        return windows(Stream.concat(ring.stream(), ring.stream()).toList(), ring.size());
    }

    private Optional<Symbol> glyph(int slot) {
        return Optional.ofNullable(slots.glyphs().get(slot)).map(dots -> new Symbol(dots, OptionalInt.of(slot)));
    }

    private List<VfdFrame> windows(List<Cell> line, int count) {
        return IntStream.range(0, count)
                .mapToObj(start -> frameOf(line.subList(start, Math.min(line.size(), start + model.cells()))))
                .toList();
    }

    private VfdFrame frameOf(List<Cell> window) {
        List<Symbol> symbols = window.stream().map(Cell::symbol).toList();
        List<Dots> drawn = VfdFrame.toDraw(symbols);
        int free = VfdFrame.free(model, slots).size();
        if (drawn.size() > free) {
            List<Dots> withoutSlot = drawn.subList(free, drawn.size());
            List<Integer> characters = window.stream()
                    .filter(cell -> cell.symbol().code().isEmpty()
                            && withoutSlot.contains(cell.symbol().dots()))
                    .map(Cell::character)
                    .distinct()
                    .toList();
            throw new InputException(Message.of(
                            "No glyph slot is left for {characters}: the text needs {needed} at once for characters that the ROM lacks, with {free} free.",
                            Characters.describe(characters),
                            drawn.size(),
                            free)
                    .then(
                            slots.glyphs().isEmpty()
                                    ? Message.of("Use fewer such characters.")
                                    : Message.of("Use fewer such characters, or forget a custom glyph.")));
        }
        return new VfdFrame(model, symbols, icons, slots);
    }
}
