/** A running station's writing of records and serials. */
@NullMarked
package spibench.station.internal.ledger;

import org.jspecify.annotations.NullMarked;
