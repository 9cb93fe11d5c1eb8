/** Reading and changing a memory chip, for both front ends. */
@NullMarked
package spibench.tools.usecase.flash;

import org.jspecify.annotations.NullMarked;
