/** Bench tests: steps that measure or ask, and the record of what they found. */
@NullMarked
package spibench.devices.bench;

import org.jspecify.annotations.NullMarked;
