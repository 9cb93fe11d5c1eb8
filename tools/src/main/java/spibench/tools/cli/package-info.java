/** What every command shares: global options, the terminal, progress, tables and JSON. */
@NullMarked
package spibench.tools.cli;

import org.jspecify.annotations.NullMarked;
