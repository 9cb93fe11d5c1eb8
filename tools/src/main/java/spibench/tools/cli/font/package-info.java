/** The {@code font} commands. */
@NullMarked
package spibench.tools.cli.font;

import org.jspecify.annotations.NullMarked;
