/** Commands and checked reads on the wires to one chip. */
@NullMarked
package spibench.devices.flash.internal.link;

import org.jspecify.annotations.NullMarked;
