/** The routes of the LCD view. */
@NullMarked
package spibench.tools.web.lcd;

import org.jspecify.annotations.NullMarked;
