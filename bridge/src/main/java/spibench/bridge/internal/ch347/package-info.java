/** WCH's CH347, which takes one message at a time and has no wait of its own. */
@NullMarked
package spibench.bridge.internal.ch347;

import org.jspecify.annotations.NullMarked;
