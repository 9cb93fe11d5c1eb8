/** Writes a C driver that reads the fonts of a map, for firmware. */
@NullMarked
package spibench.devices.font.code;

import org.jspecify.annotations.NullMarked;
