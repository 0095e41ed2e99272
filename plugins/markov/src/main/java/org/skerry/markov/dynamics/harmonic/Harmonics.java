package org.skerry.markov.dynamics.harmonic;

import java.util.ArrayList;
import java.util.List;
import org.skerry.markov.solve.Side;

/**
 * The matrices in time of a mesh of equal steps, in units of the angular frequency. With a half
 * turn only the first half of the nodes is kept, and an odd harmonic travels in one vector with the
 * next even one, since the turn tells them apart.
 */
final class Harmonics {
  /** The cosine or the sine of a harmonic. */
  private record Part(int harmonic, boolean sine) {}

  private final int nodes;
  private final boolean halved;

  /** The parts that each vector of coefficients holds. */
  private final List<List<Part>> bundles = new ArrayList<>();

  Harmonics(int nodes, boolean halved) {
    this.nodes = nodes;
    this.halved = halved;
    bundles.add(List.of(new Part(0, false)));
    for (int k = 1; 2 * k <= nodes; k += halved ? 2 : 1) {
      for (boolean sine : new boolean[] {false, true}) {
        List<Part> parts = new ArrayList<>(List.of(new Part(k, sine)));
        if (halved) {
          parts.add(new Part(k + 1, sine));
        }
        parts.removeIf(it -> 2 * it.harmonic + (sine ? 1 : 0) > nodes);
        if (!parts.isEmpty()) {
          bundles.add(parts);
        }
      }
    }
  }

  /** The number of nodes that are kept. */
  int kept() {
    return halved ? nodes / 2 : nodes;
  }

  /** The lowest harmonic in each vector of coefficients. */
  List<Integer> lowest() {
    return bundles.stream().map(parts -> parts.get(0).harmonic).toList();
  }

  private double wave(Part part, int node) {
    double angle = 2 * Math.PI * Math.floorMod(part.harmonic * node, nodes) / nodes;
    return part.sine ? StrictMath.sin(angle) : StrictMath.cos(angle);
  }

  /** The derivative of a wave, against time on the backward side. One of two nodes is damped. */
  private double slope(Side side, Part part, int node) {
    if (2 * part.harmonic == nodes) {
      return part.harmonic * wave(part, node);
    }
    int sign = part.sine == (side == Side.FORWARD) ? 1 : -1;
    return sign * part.harmonic * wave(new Part(part.harmonic, !part.sine), node);
  }

  private double share(Part part) {
    return (2 * part.harmonic % nodes == 0 ? 1.0 : 2.0) / nodes;
  }

  /** From all nodes to the derivative at the kept ones. */
  TimeMatrix derivative(Side side, double frequency) {
    double[] byLag = new double[nodes];
    for (int lag = 0; lag < nodes; lag++) {
      for (int k = 1; 2 * k <= nodes; k++) {
        var part = new Part(k, false);
        byLag[lag] += frequency * share(part) * slope(side, part, lag);
      }
    }
    return new TimeMatrix(kept(), nodes, (j, k) -> byLag[Math.floorMod(j - k, nodes)]);
  }

  /** From all nodes to the vectors of coefficients. */
  TimeMatrix analysis() {
    return new TimeMatrix(
        bundles.size(),
        nodes,
        (bundle, node) ->
            bundles.get(bundle).stream()
                .mapToDouble(part -> share(part) * wave(part, node))
                .reduce(0, Double::sum));
  }

  /**
   * From the vectors of coefficients, followed by their turned images, to the kept nodes. On the
   * way, a harmonic whose derivative is a factor s is multiplied by μ·(σ/s − 1), and the mean by σ.
   */
  TimeMatrix synthesis(Side side, double frequency) {
    int count = bundles.size();
    return new TimeMatrix(
        kept(),
        halved ? 2 * count : count,
        (node, column) -> {
          double sum = 0;
          for (Part part : bundles.get(column % count)) {
            int sign = column >= count && part.harmonic % 2 == 1 ? -1 : 1;
            sum += sign * weighted(side, part, node);
          }
          return frequency * (halved ? sum / 2 : sum);
        });
  }

  private double weighted(Side side, Part part, int node) {
    int k = part.harmonic;
    if (k == 0) {
      return DriveFactors.SHIFT;
    }
    double integral = (2 * k == nodes ? 1 : -1) * slope(side, part, node) / (k * k);
    return DriveFactors.meanShift(k) * (DriveFactors.SHIFT * integral - wave(part, node));
  }
}
