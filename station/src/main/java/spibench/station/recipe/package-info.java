/** Recipes: what goes into every unit, read once and checked whole. */
@NullMarked
package spibench.station.recipe;

import org.jspecify.annotations.NullMarked;
