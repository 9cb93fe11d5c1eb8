/** A serprog board for any client, flashrom included: a firmware over a simulated SPI bus, and a server on loopback. */
@NullMarked
package spibench.sim.serprog;

import org.jspecify.annotations.NullMarked;
