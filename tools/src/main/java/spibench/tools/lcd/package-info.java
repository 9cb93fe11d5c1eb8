/** The {@code lcd} commands. */
@NullMarked
package spibench.tools.lcd;

import org.jspecify.annotations.NullMarked;
