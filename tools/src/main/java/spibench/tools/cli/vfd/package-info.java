/** The {@code vfd} commands. */
@NullMarked
package spibench.tools.cli.vfd;

import org.jspecify.annotations.NullMarked;
