/** Records what a bridge puts on the wires, as a value change dump. */
@NullMarked
package spibench.bridge.internal.trace;

import org.jspecify.annotations.NullMarked;
