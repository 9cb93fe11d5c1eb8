/** The commands that change a chip or its protection. */
@NullMarked
package spibench.devices.flash.internal.write;

import org.jspecify.annotations.NullMarked;
