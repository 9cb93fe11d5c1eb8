/** What every decoder gives: the commands on the wires, and the rules that they broke. */
@NullMarked
package spibench.decode;

import org.jspecify.annotations.NullMarked;
