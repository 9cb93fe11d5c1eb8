/** Reading, checking, exporting and building fonts, for the commands and the web page. */
@NullMarked
package spibench.tools.usecase.font;

import org.jspecify.annotations.NullMarked;
