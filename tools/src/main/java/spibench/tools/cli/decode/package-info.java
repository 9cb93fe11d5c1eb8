/** The command {@code decode}. */
@NullMarked
package spibench.tools.cli.decode;

import org.jspecify.annotations.NullMarked;
