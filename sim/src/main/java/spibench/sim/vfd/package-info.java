/** The 13-ST-84GINK at pin level. */
@NullMarked
package spibench.sim.vfd;

import org.jspecify.annotations.NullMarked;
