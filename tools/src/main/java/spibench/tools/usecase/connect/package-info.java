/** Turns {@code -p} into an open bridge, real or simulated. */
@NullMarked
package spibench.tools.usecase.connect;

import org.jspecify.annotations.NullMarked;
