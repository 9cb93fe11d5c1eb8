/** The reports of a display test. */
@NullMarked
package spibench.tools.usecase.bench;

import org.jspecify.annotations.NullMarked;
