/** Settles the address and the cell of each candidate. */
@NullMarked
package spibench.devices.font.scan.internal.place;

import org.jspecify.annotations.NullMarked;
