package spibench.tools.usecase.vfd;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import spibench.devices.vfd.Dots;
import spibench.devices.vfd.GlyphSlots;
import spibench.tools.usecase.connect.Target;

/** The stored record of the custom glyphs, and of the slots that the text on the tube has borrowed. */
public record GlyphStore(Path file) {
    /** All real tubes share one record. The simulated tube has its own. */
    public static GlyphStore of(Target target) {
        return new GlyphStore(target.home()
                .resolve(target.simulator().isPresent() ? "sim" : "")
                .resolve("vfd-glyphs.toml"));
    }

    public GlyphSlots load() {
        return GlyphSlots.load(file);
    }

    /** Frees these slots. The tube is not needed, since nothing on it changes. */
    public GlyphSlots forget(List<Integer> slots) {
        GlyphSlots before = load();
        GlyphSlots after = before;
        for (int slot : slots) {
            after = after.without(slot);
        }
        return replace(before, after);
    }

    GlyphSlots store(int slot, Dots dots) {
        GlyphSlots before = load();
        return replace(before, before.with(slot, dots));
    }

    void noteBorrowed(Set<Integer> borrowed) {
        GlyphSlots before = load();
        replace(before, new GlyphSlots(before.glyphs(), borrowed));
    }

    private GlyphSlots replace(GlyphSlots before, GlyphSlots after) {
        if (!after.equals(before)) {
            after.save(file);
        }
        return after;
    }
}
