/** FTDI's MPSSE engine, as described in application note AN_108. */
@NullMarked
package spibench.bridge.internal.mpsse;

import org.jspecify.annotations.NullMarked;
