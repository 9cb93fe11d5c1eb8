/** Decides what a write erases and programs. */
@NullMarked
package spibench.devices.flash.internal.plan;

import org.jspecify.annotations.NullMarked;
