/** The simulator's front: a part on a board behind a bridge, and the files that keep it between commands. */
@NullMarked
package spibench.sim;

import org.jspecify.annotations.NullMarked;
