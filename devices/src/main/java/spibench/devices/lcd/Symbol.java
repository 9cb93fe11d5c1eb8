package spibench.devices.lcd;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * An icon and its look.
 *
 * @param outlines its polygons; none to have its label written instead
 * @param corner where its own origin lies in the drawing; empty for a place in a row below everything else
 */
record Symbol(
        Element.Icon icon,
        Dot dot,
        String label,
        List<List<GlassDrawing.Point>> outlines,
        Optional<GlassDrawing.Point> corner) {
    static Symbol plain(Element.Icon icon, Dot dot) {
        return new Symbol(icon, dot, icon.name().toUpperCase(Locale.ROOT), List.of(), Optional.empty());
    }
}
