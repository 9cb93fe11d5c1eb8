/** The bridges that a request may choose from. */
@NullMarked
package spibench.tools.web.connect;

import org.jspecify.annotations.NullMarked;
