package org.skerry.markov;

import org.skerry.api.Artifact;
import org.skerry.api.Dataset;
import org.skerry.api.Output;

/**
 * An array of doubles that can carry a second double per entry, for chains so stiff that the
 * differences between entries lie beyond sixteen digits.
 *
 * @param high each entry, rounded to a double
 * @param low what that rounding left out; empty where it does not matter
 */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
public record WideArray(double[] high, double[] low) {
  private static final String LOW = "_low";

  public static WideArray of(double[] values) {
    return new WideArray(values, new double[0]);
  }

  public DoubleDouble get(int index) {
    return new DoubleDouble(high[index], low.length == 0 ? 0 : low[index]);
  }

  /** {@code step} + entry {@code to} − entry {@code from}, rounded only at the end. */
  public double rise(int from, int to, double step) {
    return get(to).minus(get(from)).plus(DoubleDouble.of(step)).high();
  }

  void write(Output out, Dataset dataset) {
    out.put(dataset, high);
    if (low.length > 0) {
      String meaning = "what rounding " + dataset.name() + " to doubles left out";
      out.put(new Dataset(dataset.name() + LOW, dataset.unit(), meaning), low);
    }
  }

  static WideArray read(Artifact artifact, Dataset dataset) {
    double[] high = artifact.doubles(dataset.name());
    String low = dataset.name() + LOW;
    return artifact.has(low) ? new WideArray(high, artifact.doubles(low)) : of(high);
  }
}
