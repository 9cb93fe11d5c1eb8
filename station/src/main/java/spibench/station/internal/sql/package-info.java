/** The tables, and what differs between SQLite and PostgreSQL. */
@NullMarked
package spibench.station.internal.sql;

import org.jspecify.annotations.NullMarked;
