/** What users do, in a package for each job. It knows neither the command line nor the web page. */
@NullMarked
package spibench.tools.usecase;

import org.jspecify.annotations.NullMarked;
