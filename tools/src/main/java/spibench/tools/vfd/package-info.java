/** The {@code vfd} commands. */
@NullMarked
package spibench.tools.vfd;

import org.jspecify.annotations.NullMarked;
