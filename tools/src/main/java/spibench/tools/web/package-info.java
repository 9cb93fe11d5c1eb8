/** {@code spibench serve}: the web page and the routes behind it. The page's files are this package's resources. */
@NullMarked
package spibench.tools.web;

import org.jspecify.annotations.NullMarked;
