/** Pipes move encoded commands to a bridge and bring its replies back. They know nothing of what the bytes mean. */
@NullMarked
package spibench.bridge.internal.pipe;

import org.jspecify.annotations.NullMarked;
