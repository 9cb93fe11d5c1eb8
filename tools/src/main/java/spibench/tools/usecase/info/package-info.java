/** What is plugged in, whether it can be used, and how to wire a part to it. */
@NullMarked
package spibench.tools.usecase.info;

import org.jspecify.annotations.NullMarked;
