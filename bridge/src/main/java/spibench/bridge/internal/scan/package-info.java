/** What each way of reaching USB bridges offers to discovery. */
@NullMarked
package spibench.bridge.internal.scan;

import org.jspecify.annotations.NullMarked;
