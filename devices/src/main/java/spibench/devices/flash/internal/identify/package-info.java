/** The steps that wake a chip and find out what it is. */
@NullMarked
package spibench.devices.flash.internal.identify;

import org.jspecify.annotations.NullMarked;
