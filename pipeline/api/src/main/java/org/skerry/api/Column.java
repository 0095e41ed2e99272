package org.skerry.api;

/**
 * A single value of a result. It is in the results table if its stage lists it, and otherwise only
 * in the task's file.
 *
 * @param unit empty if there is none
 * @param subject the column that {@code kind} refers to; empty for a plain value
 */
public record Column(String name, String unit, String meaning, Kind kind, String subject) {

  /** How a column relates to another, which lets a report draw the two together. */
  public enum Kind {
    VALUE,
    /** A bound on the numerical error of the subject. */
    ERROR_BOUND,
    /** One standard error of the subject. */
    STANDARD_ERROR,
    /** A statistical estimate of the quantity that the subject gives exactly. */
    ESTIMATE,
    /** Says how the work went, as a residual does: another method may rightly give another. */
    DIAGNOSTIC,
    /** The lower end of the subject's 95% interval, from the uncertainty of the parameters. */
    INTERVAL_LOW,
    /** The upper end of that interval. */
    INTERVAL_HIGH
  }

  public static Column of(String name, String unit, String meaning) {
    return new Column(name, unit, meaning, Kind.VALUE, "");
  }

  /** A column that describes the method's work, and is not compared between methods. */
  public static Column diagnostic(String name, String unit, String meaning) {
    return new Column(name, unit, meaning, Kind.DIAGNOSTIC, "");
  }

  /** The column {@code <name>_error}. */
  public Column errorBound() {
    return new Column(
        name + "_error", unit, "bound on the numerical error of " + name, Kind.ERROR_BOUND, name);
  }

  /** The column {@code <name>_stderr}. */
  public Column standardError() {
    return new Column(
        name + "_stderr", unit, "standard error of " + name, Kind.STANDARD_ERROR, name);
  }

  /** The column {@code <name>_low}. */
  @Internal
  public Column intervalLow() {
    return new Column(
        name + "_low", unit, "lower end of the 95% interval of " + name, Kind.INTERVAL_LOW, name);
  }

  /** The column {@code <name>_high}. */
  @Internal
  public Column intervalHigh() {
    return new Column(
        name + "_high", unit, "upper end of the 95% interval of " + name, Kind.INTERVAL_HIGH, name);
  }

  /** The column {@code <prefix><name>}, a statistical estimate of this one. */
  public Column estimate(String prefix, String method) {
    return new Column(prefix + name, unit, meaning + ", by " + method, Kind.ESTIMATE, name);
  }
}
