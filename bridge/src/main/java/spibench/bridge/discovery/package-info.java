/** Finds and opens bridges. Start at {@link spibench.bridge.discovery.Bridges}. */
@NullMarked
package spibench.bridge.discovery;

import org.jspecify.annotations.NullMarked;
