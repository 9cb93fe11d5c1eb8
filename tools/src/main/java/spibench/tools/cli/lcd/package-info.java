/** The {@code lcd} commands. */
@NullMarked
package spibench.tools.cli.lcd;

import org.jspecify.annotations.NullMarked;
