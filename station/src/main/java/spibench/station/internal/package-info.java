/** What the station's packages share and users do not need. */
@NullMarked
package spibench.station.internal;

import org.jspecify.annotations.NullMarked;
