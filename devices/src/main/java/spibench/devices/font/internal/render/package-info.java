/** Pictures of glyphs: lines of text, specimen sheets and PNG files. A picture is a large {@code Glyph}. */
@NullMarked
package spibench.devices.font.internal.render;

import org.jspecify.annotations.NullMarked;
