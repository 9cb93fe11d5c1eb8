/** The commands that only tell: {@code list}, {@code chips}, {@code wiring} and {@code doctor}. */
@NullMarked
package spibench.tools.cli.info;

import org.jspecify.annotations.NullMarked;
