/** A GN1622 or HT1621 segment LCD driver at pin level, with the glass that it drives. */
@NullMarked
package spibench.sim.lcd;

import org.jspecify.annotations.NullMarked;
