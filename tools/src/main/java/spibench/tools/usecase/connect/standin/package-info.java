/** What the simulated font ROMs hold. The glyphs are GPL data and two layouts are made up, so no library carries them. */
@NullMarked
package spibench.tools.usecase.connect.standin;

import org.jspecify.annotations.NullMarked;
