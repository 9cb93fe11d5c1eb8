/** Bytes at addresses, and the files that hold them. */
@NullMarked
package spibench.devices.image;

import org.jspecify.annotations.NullMarked;
