package org.skerry.montecarlo;

import com.google.inject.Inject;

/** The plain plugin, which is the check on all others. */
final class NFoldPlugin extends MonteCarlo {
  @Inject
  NFoldPlugin(Crews crews) {
    super(crews);
  }

  @Override
  public String name() {
    return Method.N_FOLD.toString();
  }

  @Override
  public String meaning() {
    return "rejection-free kinetic Monte Carlo, hop by hop";
  }

  @Override
  Method method(Conditions conditions) {
    return Method.N_FOLD;
  }
}
