/** What the display commands share: asking the operator, test reports and pictures of the simulator. */
@NullMarked
package spibench.tools.cli.bench;

import org.jspecify.annotations.NullMarked;
