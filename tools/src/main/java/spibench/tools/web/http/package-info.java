/** Reading requests and writing answers, for all routes. */
@NullMarked
package spibench.tools.web.http;

import org.jspecify.annotations.NullMarked;
