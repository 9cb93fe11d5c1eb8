/** Setting up and running a production line, real or simulated. */
@NullMarked
package spibench.tools.usecase.station;

import org.jspecify.annotations.NullMarked;
