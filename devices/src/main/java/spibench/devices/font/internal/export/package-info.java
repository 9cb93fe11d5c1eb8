/** Glyphs as files for other programs: BDF fonts and C arrays. */
@NullMarked
package spibench.devices.font.internal.export;

import org.jspecify.annotations.NullMarked;
