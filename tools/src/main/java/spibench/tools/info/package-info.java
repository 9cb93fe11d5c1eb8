/** The commands that only tell: {@code list}, {@code chips}, {@code wiring} and {@code doctor}. */
@NullMarked
package spibench.tools.info;

import org.jspecify.annotations.NullMarked;
