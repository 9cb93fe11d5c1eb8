/** Which line is on which pin, and the levels that the pins were last given. */
@NullMarked
package spibench.bridge.internal.pins;

import org.jspecify.annotations.NullMarked;
