package spibench.devices.vfd;

import java.util.Arrays;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;

/** Everything that the tube shows at one time: its cells and icons. {@link VfdText} makes one from text. */
public final class VfdFrame {
    /** The cells of the 13-ST-84GINK. {@link VfdModel#cells} gives those of any model. */
    public static final int CELLS = 12;

    private static final int ICON_SLOT = 7;
    private static final int AD1_COLON = 1;
    private static final int AD2_ICON = 2;

    private final VfdModel model;
    private final List<Symbol> cells;
    private final Set<Icon> icons = EnumSet.noneOf(Icon.class);
    private final Map<Integer, Dots> glyphs;
    private final Map<Dots, Integer> borrowed = new HashMap<>();

    VfdFrame(VfdModel model, List<Symbol> symbols, Collection<Icon> icons, GlyphSlots slots) {
        if (!model.icons().containsAll(icons)) {
            throw new InputException(Message.of("The {tube} has no icons. Leave them out.", model));
        }
        this.model = model;
        this.cells = Stream.concat(symbols.stream(), Stream.generate(() -> Symbol.SPACE))
                .limit(model.cells())
                .toList();
        this.icons.addAll(icons);
        this.glyphs = slots.glyphs();
        Iterator<Integer> free = free(model, slots).iterator();
        toDraw(symbols).forEach(dots -> borrowed.put(dots, free.next()));
    }

    /**
     * As {@link #of(VfdModel, List, Collection, GlyphSlots)}, for the 13-ST-84GINK.
     *
     * @throws InputException if there are too many cells or patterns
     */
    public static VfdFrame of(List<Dots> cells, Collection<Icon> icons, GlyphSlots slots) {
        return of(VfdModel.FUTABA_13_ST_84GINK, cells, icons, slots);
    }

    /**
     * Any dots, from the left. Each different pattern that is not blank needs one of the free slots.
     *
     * @throws InputException if there are too many cells or patterns, or the model lacks an icon
     */
    public static VfdFrame of(VfdModel model, List<Dots> cells, Collection<Icon> icons, GlyphSlots slots) {
        List<Symbol> symbols = cells.stream()
                .map(dots -> dots.equals(Dots.BLANK) ? Symbol.SPACE : Symbol.drawn(dots))
                .toList();
        int free = free(model, slots).size();
        if (cells.size() > model.cells() || toDraw(symbols).size() > free) {
            throw new InputException(Message.of(
                    "The tube can show {cells} cells with {patterns} different patterns. Use fewer.",
                    model.cells(),
                    free));
        }
        return new VfdFrame(model, symbols, icons, slots);
    }

    /** The tube that it is made for. */
    public VfdModel model() {
        return model;
    }

    /** The dots of the cells, from the left. */
    public List<Dots> cells() {
        return cells.stream().map(Symbol::dots).toList();
    }

    /** The icons that are lit. */
    public Set<Icon> icons() {
        return Collections.unmodifiableSet(icons);
    }

    /** The use of the slots while this frame is shown. */
    public GlyphSlots slots() {
        return new GlyphSlots(
                glyphs,
                borrowed.values().stream().filter(slot -> slot != ICON_SLOT).collect(Collectors.toSet()));
    }

    /** The slots that text may borrow. A tube without icons has their slot to spare. */
    static List<Integer> free(VfdModel model, GlyphSlots slots) {
        return model.hasIcons()
                ? slots.free()
                : Stream.concat(Stream.of(ICON_SLOT), slots.free().stream()).toList();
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
        if (model.hasIcons()) {
            slots.put(ICON_SLOT, outputs(0));
        }
        return slots;
    }

    /** The outputs D0 to D34 that are on under the grid at this address. */
    Dots outputs(int address) {
        if (address >= model.firstAddress()) {
            return cells.get(address - model.firstAddress()).dots();
        }
        return new Dots(icons.stream()
                .filter(icon -> icon.group().isOnFirstGrid())
                .mapToLong(icon -> 1L << icon.position())
                .sum());
    }

    byte[] dcram() {
        byte[] codes = new byte[model.grids()];
        Arrays.fill(codes, 0, model.firstAddress(), (byte) ICON_SLOT);
        for (int cell = 0; cell < model.cells(); cell++) {
            Symbol symbol = cells.get(cell);
            codes[model.firstAddress() + cell] =
                    (byte) symbol.code().orElseGet(() -> Objects.requireNonNull(borrowed.get(symbol.dots())));
        }
        return codes;
    }

    byte[] adram() {
        byte[] outputs = new byte[model.grids()];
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
