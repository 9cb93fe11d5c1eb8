/** The record of every attempt and of every serial issued, in SQLite or PostgreSQL. */
@NullMarked
package spibench.station.records;

import org.jspecify.annotations.NullMarked;
