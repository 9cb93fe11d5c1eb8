/**
 * The glyphs in a font ROM. A {@link spibench.devices.font.FontMap} says where the tables are, and a {@link
 * spibench.devices.font.FontSource} supplies their bytes from a chip or a dump.
 */
@NullMarked
package spibench.devices.font;

import org.jspecify.annotations.NullMarked;
