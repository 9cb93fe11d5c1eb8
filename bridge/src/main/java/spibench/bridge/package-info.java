/**
 * The contracts between devices and bridges. Work is data: a device builds an {@link spibench.bridge.SpiBatch} or a
 * {@link spibench.bridge.Waveform}, and a bridge runs it with every wait counted in its own clock.
 */
@NullMarked
package spibench.bridge;

import org.jspecify.annotations.NullMarked;
