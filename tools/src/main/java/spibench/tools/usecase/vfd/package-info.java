/** Work on a VFD, real or simulated: text, stored glyphs and pictures of the tube. */
@NullMarked
package spibench.tools.usecase.vfd;

import org.jspecify.annotations.NullMarked;
