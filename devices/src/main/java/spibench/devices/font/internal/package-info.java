/** What the font packages share, and users of the library should not rely on. */
@NullMarked
package spibench.devices.font.internal;

import org.jspecify.annotations.NullMarked;
