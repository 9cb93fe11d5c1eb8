/** The 13-ST-84GINK and the 8-MD-06INKM at pin level. */
@NullMarked
package spibench.sim.vfd;

import org.jspecify.annotations.NullMarked;
