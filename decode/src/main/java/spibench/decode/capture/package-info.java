/** The files of logic analysers, read as lists of edges. Times are in picoseconds, on the file's own time axis. */
@NullMarked
package spibench.decode.capture;

import org.jspecify.annotations.NullMarked;
