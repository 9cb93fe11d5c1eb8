/** Decoding a logic capture for a named part. */
@NullMarked
package spibench.tools.usecase.decode;

import org.jspecify.annotations.NullMarked;
