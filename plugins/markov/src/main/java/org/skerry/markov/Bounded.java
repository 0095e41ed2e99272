package org.skerry.markov;

import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Output;

/** A computed number, and a bound on its distance from the true one. */
public record Bounded(double value, double error) {
  public static final Bounded ZERO = new Bounded(0, 0);

  public Bounded plus(Bounded other) {
    return new Bounded(value + other.value, error + other.error);
  }

  public Bounded times(double factor) {
    return new Bounded(value * factor + 0.0, error * Math.abs(factor));
  }

  public Bounded widened(double moreError) {
    return new Bounded(value, error + moreError);
  }

  /** Whether the error leaves no doubt about the sign. */
  public boolean isNonZero() {
    return Math.abs(value) > error;
  }

  /** The quotient by a number that {@link #isNonZero}. */
  public Bounded over(Bounded divisor) {
    double quotient = value / divisor.value;
    double least = Math.abs(divisor.value) - divisor.error;
    return new Bounded(quotient + 0.0, (error + Math.abs(quotient) * divisor.error) / least);
  }

  /** Sets a column and that of its error bound. */
  public void write(Output out, Column column) {
    out.put(column, value);
    out.put(column.errorBound(), error);
  }

  public static Bounded read(Artifact artifact, Column column) {
    return new Bounded(artifact.number(column.name()), artifact.number(column.errorBound().name()));
  }
}
