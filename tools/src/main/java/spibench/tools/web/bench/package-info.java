/** A display test that is judged on the page. */
@NullMarked
package spibench.tools.web.bench;

import org.jspecify.annotations.NullMarked;
