/**
 * Futaba's 13-ST-84GINK and 8-MD-06INKM vacuum fluorescent displays. Compose a {@link spibench.devices.vfd.VfdFrame} and hand it to a
 * {@link spibench.devices.vfd.Vfd}.
 */
@NullMarked
package spibench.devices.vfd;

import org.jspecify.annotations.NullMarked;
