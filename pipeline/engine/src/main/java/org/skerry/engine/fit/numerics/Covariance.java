package org.skerry.engine.fit.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.skerry.engine.fit.numerics.Residuals.Term;

/**
 * The covariance (JᵀJ)⁻¹ of some unknowns while the others are held. Vectors have an entry for
 * every unknown, which is 0 for a held one.
 */
final class Covariance {
  /** In scales. It keeps the variance of an unknown finite where the data say nothing. */
  private static final double WIDEST = 1e6;

  private final List<Term> terms;
  private final double[] norms;
  private final List<double[]> axes = new ArrayList<>();

  Covariance(List<Term> terms, List<Integer> free, double[] scales) {
    this.terms = terms;
    norms = new double[scales.length];
    for (int k = 0; k < norms.length; k++) {
      norms[k] = 1 / (WIDEST * scales[k]);
      for (Term term : terms) {
        norms[k] = StrictMath.hypot(norms[k], term.gradient()[k]);
      }
    }
    if (free.isEmpty()) {
      return;
    }
    RealMatrix balanced = new Array2DRowRealMatrix(terms.size() + free.size(), free.size());
    for (int column = 0; column < free.size(); column++) {
      int k = free.get(column);
      for (int row = 0; row < terms.size(); row++) {
        balanced.setEntry(row, column, terms.get(row).gradient()[k] / norms[k]);
      }
      balanced.setEntry(terms.size() + column, column, 1 / (WIDEST * scales[k] * norms[k]));
    }
    var decomposition = new SingularValueDecomposition(balanced);
    for (int which = 0; which < free.size(); which++) {
      double singular = Math.max(decomposition.getSingularValues()[which], Math.ulp(1.0));
      double[] axis = new double[scales.length];
      for (int row = 0; row < free.size(); row++) {
        axis[free.get(row)] =
            decomposition.getV().getEntry(row, which) / (singular * norms[free.get(row)]);
      }
      axes.add(axis);
    }
  }

  /** Independent errors of one standard deviation each, the best-known direction first. */
  List<double[]> axes() {
    return axes;
  }

  double between(int one, int other) {
    return axes.stream().mapToDouble(it -> it[one] * it[other]).sum();
  }

  double stderr(int unknown) {
    return Math.sqrt(between(unknown, unknown));
  }

  /** The error that an unknown would have if all others were known. */
  double stderrAlone(int unknown) {
    return 1 / norms[unknown];
  }

  /** By how much the Gauss–Newton step would lower the sum of squares. */
  double expectedGain() {
    double gain = 0;
    for (double[] axis : axes) {
      double slope = terms.stream().mapToDouble(it -> it.value() * along(axis, it)).sum();
      gain += slope * slope;
    }
    return gain;
  }

  /** The change of the free unknowns that best imitates a unit change of a held one. */
  double[] imitationOf(int held) {
    double[] change = new double[norms.length];
    for (double[] axis : axes) {
      double share = terms.stream().mapToDouble(it -> it.gradient()[held] * along(axis, it)).sum();
      for (int k = 0; k < change.length; k++) {
        change[k] += share * axis[k];
      }
    }
    return change;
  }

  private static double along(double[] axis, Term term) {
    double sum = 0;
    for (int k = 0; k < axis.length; k++) {
      sum += axis[k] * term.gradient()[k];
    }
    return sum;
  }
}
