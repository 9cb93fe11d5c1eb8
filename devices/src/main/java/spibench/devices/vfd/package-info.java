/**
 * The Futaba 13-ST-84GINK vacuum fluorescent display. Compose a {@link spibench.devices.vfd.VfdFrame} and hand it to a
 * {@link spibench.devices.vfd.Vfd}.
 */
@NullMarked
package spibench.devices.vfd;

import org.jspecify.annotations.NullMarked;
