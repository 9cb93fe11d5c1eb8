package spibench.tools.usecase.font;

import org.jspecify.annotations.Nullable;
import spibench.core.Names;
import spibench.devices.Range;
import spibench.devices.font.CodeTable;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;

/** A table of a map, as the JSON of {@code font list} and {@code font scan} gives it. Each adds keys in a subclass. */
public class TableEntry {
    private final String name;
    private final int address;
    private final int size;
    private final int width;
    private final int height;
    private final boolean proportional;
    private final @Nullable GlyphLayout layout;
    private final @Nullable SlotOrder index;
    private final int slots;

    public TableEntry(FontTable font) {
        name = font.name();
        address = font.address();
        size = font.range().length();
        width = font.format().width();
        height = font.format().height();
        proportional = font.format().proportional();
        layout = font.format().layout();
        index = font.index().order();
        slots = font.index().slots();
    }

    /** A code table has no cell. Its slots are its entries. */
    public TableEntry(CodeTable table) {
        name = table.name();
        address = table.address();
        size = table.range().length();
        width = 0;
        height = 0;
        proportional = false;
        layout = null;
        index = null;
        slots = table.entries();
    }

    public final String name() {
        return name;
    }

    public final Range range() {
        return new Range(address, size);
    }

    /** The cell, as {@code 8x16} or {@code 16 proportional}; empty for a code table. */
    public final String dots() {
        if (layout == null) {
            return "";
        }
        return proportional ? height + " proportional" : width + "x" + height;
    }

    /** The layout's name; empty for a code table. */
    public final String layout() {
        return layout == null ? "" : Names.of(layout);
    }

    /** The order's name; empty for a code table. */
    public final String index() {
        return index == null ? "" : Names.of(index);
    }

    public final int slots() {
        return slots;
    }
}
