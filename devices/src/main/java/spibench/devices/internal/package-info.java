/** File handling shared by this project's modules. Not part of the library's interface. */
@NullMarked
package spibench.devices.internal;

import org.jspecify.annotations.NullMarked;
