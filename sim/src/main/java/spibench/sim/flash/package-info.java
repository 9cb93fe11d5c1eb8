/** SPI NOR flash and font ROMs as their pins show them. For what no datasheet states, the models assume the worst case. */
@NullMarked
package spibench.sim.flash;

import org.jspecify.annotations.NullMarked;
