/** Commands that offer the simulator to other programs. */
@NullMarked
package spibench.tools.cli.sim;

import org.jspecify.annotations.NullMarked;
