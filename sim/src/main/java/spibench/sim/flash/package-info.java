/** Simulated SPI NOR flash and font ROMs. Where a datasheet is silent, the part does the unkind thing. */
@NullMarked
package spibench.sim.flash;

import org.jspecify.annotations.NullMarked;
