package spibench.tools.web.station;

import spibench.station.recipe.Recipe;
import spibench.tools.cli.station.LineSetup;

/** A station that can be started. With {@code ask}, the page judges each pattern of a display test. */
public record Production(Recipe recipe, LineSetup setup, boolean ask) {}
