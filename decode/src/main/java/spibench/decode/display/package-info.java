/** Decodes the traffic of LCD drivers and VFDs. */
@NullMarked
package spibench.decode.display;

import org.jspecify.annotations.NullMarked;
