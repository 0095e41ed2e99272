package org.skerry.islands.exact;

import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.Output;

/**
 * What the shapes outside a grown set are estimated to amount to.
 *
 * @param relativeError the larger one of v and D; 0 if no shape is left out
 * @param flux that may take ways which no round has seen
 * @param probability that those ways may hold
 */
@Internal
public record Omitted(double relativeError, double flux, double probability) {
  private static final String RATE = "attempt frequency";
  private static final String TIME = "1 / " + RATE;

  static final Column RELATIVE_ERROR =
      Column.diagnostic(
          "truncation",
          "",
          "estimated relative error of v and D from the shapes that are left out");
  private static final Column FLUX =
      Column.of("omitted_flux", RATE, "flux that may take ways which no round has seen");
  private static final Column PROBABILITY =
      Column.of("omitted_probability", "", "probability that those ways may hold");

  /**
   * The error of a probability or a rate, however small it is and however well two rounds agree.
   */
  double leastError(String unit) {
    return unit.isEmpty() ? probability : unit.equals(RATE) ? flux : 0;
  }

  /** The least relative error of a result. The unseen flux can cut a long time short. */
  double leastShare(double value, String unit) {
    return relativeError + (unit.equals(TIME) ? flux * Math.abs(value) : 0);
  }

  public void write(Output out) {
    out.put(RELATIVE_ERROR, relativeError);
    out.put(FLUX, flux);
    out.put(PROBABILITY, probability);
  }

  public static Omitted read(Artifact states) {
    return new Omitted(
        states.number(RELATIVE_ERROR.name()),
        states.number(FLUX.name()),
        states.number(PROBABILITY.name()));
  }
}
