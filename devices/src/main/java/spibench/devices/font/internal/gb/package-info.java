/** The codes of GB18030, which order most Chinese fonts. */
@NullMarked
package spibench.devices.font.internal.gb;

import org.jspecify.annotations.NullMarked;
