/** The routes of the Station view. */
@NullMarked
package spibench.tools.web.station;

import org.jspecify.annotations.NullMarked;
