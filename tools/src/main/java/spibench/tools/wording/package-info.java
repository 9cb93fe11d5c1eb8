/** Puts the messages of the libraries into the words of one front end and one language. */
@NullMarked
package spibench.tools.wording;

import org.jspecify.annotations.NullMarked;
