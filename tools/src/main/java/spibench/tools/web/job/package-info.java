/** The one job that uses the bridges at a time, and its questions to the user. */
@NullMarked
package spibench.tools.web.job;

import org.jspecify.annotations.NullMarked;
