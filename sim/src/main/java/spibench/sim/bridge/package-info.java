/** Simulated bridges. They take the same USB byte streams as real ones, and move pins on a virtual clock. */
@NullMarked
package spibench.sim.bridge;

import org.jspecify.annotations.NullMarked;
