/** {@code spibench serve}: the command that starts the web page, and the only code that knows both front ends. */
@NullMarked
package spibench.tools.serve;

import org.jspecify.annotations.NullMarked;
