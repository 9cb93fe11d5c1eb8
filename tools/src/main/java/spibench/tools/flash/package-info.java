/** The {@code flash} commands. */
@NullMarked
package spibench.tools.flash;

import org.jspecify.annotations.NullMarked;
