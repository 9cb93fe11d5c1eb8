/** What all drivers share: address ranges, and the watching and stopping of long jobs. */
@NullMarked
package spibench.devices;

import org.jspecify.annotations.NullMarked;
