/** The JSON that both front ends write. */
@NullMarked
package spibench.tools.json;

import org.jspecify.annotations.NullMarked;
