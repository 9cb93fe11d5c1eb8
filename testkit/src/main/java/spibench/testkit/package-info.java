/** What the tests of several modules share. */
@NullMarked
package spibench.testkit;

import org.jspecify.annotations.NullMarked;
