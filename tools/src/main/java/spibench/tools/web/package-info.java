/** The web server, its guard, and the page's files, which are this package's resources. Each view's routes have a package below. */
@NullMarked
package spibench.tools.web;

import org.jspecify.annotations.NullMarked;
