/** The parts of the flash driver. Not promised to users of the library. */
@NullMarked
package spibench.devices.flash.internal;

import org.jspecify.annotations.NullMarked;
