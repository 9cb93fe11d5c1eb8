/** Failures, units and numbers: the words that every layer shares. */
@NullMarked
package spibench.core;

import org.jspecify.annotations.NullMarked;
