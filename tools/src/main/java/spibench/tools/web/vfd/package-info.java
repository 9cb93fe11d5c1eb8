/** The routes of the VFD view. */
@NullMarked
package spibench.tools.web.vfd;

import org.jspecify.annotations.NullMarked;
