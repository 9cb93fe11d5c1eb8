/** The board between a simulated bridge and a simulated part: wires, virtual time, faults and violations. */
@NullMarked
package spibench.sim.board;

import org.jspecify.annotations.NullMarked;
