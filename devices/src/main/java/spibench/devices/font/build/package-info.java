/** Turns BDF, PCF, Unifont and TrueType fonts into images for a user area, or in the layout of a whole font ROM. */
@NullMarked
package spibench.devices.font.build;

import org.jspecify.annotations.NullMarked;
