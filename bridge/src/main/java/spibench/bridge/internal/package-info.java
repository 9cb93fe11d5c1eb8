/** The machinery behind the contracts. Nothing in or under this package is part of the library's interface. */
@NullMarked
package spibench.bridge.internal;

import org.jspecify.annotations.NullMarked;
