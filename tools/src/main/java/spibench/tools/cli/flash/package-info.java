/** The {@code flash} commands. */
@NullMarked
package spibench.tools.cli.flash;

import org.jspecify.annotations.NullMarked;
