package org.skerry.markov.solve;

/**
 * An inverse, with the probabilities that it was made for. Two estimates of one chain have the same
 * equations but for a factor on each node, so it can serve a later estimate too.
 */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
record Rescaled(Solver.Inverse inverse, double[] madeFor) {

  Solver.Inverse to(double[] probability) {
    return (side, values) -> {
      if (side == Side.BACKWARD) {
        rescale(values, probability);
      }
      inverse.solve(side, values);
      if (side == Side.FORWARD) {
        rescale(values, probability);
      }
    };
  }

  private void rescale(double[] values, double[] probability) {
    for (int node = 0; node < values.length; node++) {
      values[node] *= madeFor[node] / probability[node];
    }
  }
}
