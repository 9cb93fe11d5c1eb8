package spibench.devices.vfd;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;

/** Everything that the tube shows at one time: twelve cells and the icons. {@link VfdText} makes one from text. */
public final class VfdFrame {
    public static final int CELLS = 12;

    /** The cells' grids, 2G to 13G at addresses 1 to 12, and 1G at address 0. */
    static final int GRIDS = CELLS + 1;

    private static final int ICON_SLOT = 7;
    private static final int AD1_COLON = 1;
    private static final int AD2_ICON = 2;

    private final List<Symbol> cells;
    private final Set<Icon> icons = EnumSet.noneOf(Icon.class);
    private final Map<Integer, Dots> glyphs;
    private final Map<Dots, Integer> borrowed = new HashMap<>();

    VfdFrame(List<Symbol> symbols, Collection<Icon> icons, GlyphSlots slots) {
        this.cells = Stream.concat(symbols.stream(), Stream.generate(() -> Symbol.SPACE))
                .limit(CELLS)
                .toList();
        this.icons.addAll(icons);
        this.glyphs = slots.glyphs();
        Iterator<Integer> free = slots.free().iterator();
        toDraw(symbols).forEach(dots -> borrowed.put(dots, free.next()));
    }

    /**
     * Any dots, from the left. Each different pattern that is not blank needs one of the free slots.
     *
     * @throws InputException if there are too many cells or patterns
     */
    public static VfdFrame of(List<Dots> cells, Collection<Icon> icons, GlyphSlots slots) {
        List<Symbol> symbols = cells.stream()
                .map(dots -> dots.equals(Dots.BLANK) ? Symbol.SPACE : Symbol.drawn(dots))
                .toList();
        if (cells.size() > CELLS || toDraw(symbols).size() > slots.free().size()) {
            throw new InputException(Message.of(
                    "The tube can show {cells} cells with {patterns} different patterns. Use fewer.",
                    CELLS,
                    slots.free().size()));
        }
        return new VfdFrame(symbols, icons, slots);
    }

    /** The dots of the twelve cells, from the left. */
    public List<Dots> cells() {
        return cells.stream().map(Symbol::dots).toList();
    }

    /** The icons that are lit. */
    public Set<Icon> icons() {
        return Collections.unmodifiableSet(icons);
    }

    /** The use of the slots while this frame is shown. */
    public GlyphSlots slots() {
        return new GlyphSlots(glyphs, Set.copyOf(borrowed.values()));
    }

    /** The different patterns among these symbols that need a slot. */
    static List<Dots> toDraw(List<Symbol> symbols) {
        return symbols.stream()
                .filter(symbol -> symbol.code().isEmpty())
                .map(Symbol::dots)
                .distinct()
                .toList();
    }

    /** The slots that are in use, in order. */
    Map<Integer, Dots> cgram() {
        Map<Integer, Dots> slots = new TreeMap<>(glyphs);
        borrowed.forEach((dots, slot) -> slots.put(slot, dots));
        long firstGrid = icons.stream()
                .filter(icon -> icon.group().isOnFirstGrid())
                .mapToLong(icon -> 1L << icon.position())
                .sum();
        slots.put(ICON_SLOT, new Dots(firstGrid));
        return slots;
    }

    byte[] dcram() {
        byte[] codes = new byte[GRIDS];
        codes[0] = ICON_SLOT;
        for (int cell = 0; cell < CELLS; cell++) {
            Symbol symbol = cells.get(cell);
            codes[cell + 1] = (byte) symbol.code().orElseGet(() -> Objects.requireNonNull(borrowed.get(symbol.dots())));
        }
        return codes;
    }

    byte[] adram() {
        byte[] outputs = new byte[GRIDS];
        for (Icon icon : icons) {
            if (icon.group() == Icon.Group.TOP) {
                outputs[icon.position()] |= AD2_ICON;
            } else if (icon.group() == Icon.Group.COLONS) {
                // A colon lies under the edges of two grids, and needs both.
                outputs[icon.position()] |= AD1_COLON;
                outputs[icon.position() + 1] |= AD1_COLON;
            }
        }
        return outputs;
    }
}
