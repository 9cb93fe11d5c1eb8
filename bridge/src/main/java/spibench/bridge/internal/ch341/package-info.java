/** WCH's CH341A in its SPI and GPIO mode. */
@NullMarked
package spibench.bridge.internal.ch341;

import org.jspecify.annotations.NullMarked;
