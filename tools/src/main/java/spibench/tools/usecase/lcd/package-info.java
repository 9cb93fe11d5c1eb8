/** Work on a segment LCD, real or simulated, and pictures of its glass. */
@NullMarked
package spibench.tools.usecase.lcd;

import org.jspecify.annotations.NullMarked;
