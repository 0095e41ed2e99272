package org.skerry.montecarlo;

import com.google.inject.Inject;

/** The default plugin, which picks a method by the size and the temperature. */
final class AutoPlugin extends MonteCarlo {
  static final String NAME = "auto";

  @Inject
  AutoPlugin(Crews crews) {
    super(crews);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String meaning() {
    return "basins where an island has few likely shapes, and n-fold elsewhere";
  }

  /** The limit is a fit to timings: 12 copper atoms at 800 K, 28 at 600 K and 55 at 500 K. */
  @Override
  Method method(Conditions conditions) {
    double limit = Math.max(9, Math.min(100, StrictMath.exp(conditions.bondStrength() / 1.5)));
    return conditions.size() <= limit ? Method.BASINS : Method.N_FOLD;
  }
}
