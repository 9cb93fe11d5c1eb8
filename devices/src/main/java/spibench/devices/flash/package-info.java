/** The driver for font ROMs and SPI NOR flash. Start at {@link spibench.devices.flash.Flash#on}. */
@NullMarked
package spibench.devices.flash;

import org.jspecify.annotations.NullMarked;
