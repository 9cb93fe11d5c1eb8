/** The program's entry point and its table of commands. */
@NullMarked
package spibench.tools;

import org.jspecify.annotations.NullMarked;
