package org.skerry.api;

/** The appendices that describe a fit, and their columns. See docs/fitting.md. */
@Internal
public final class FitTables {
  /** One row, with the verdict and χ². The names of the other tables start with this one's. */
  public static final String FIT = "fit";

  public static final String PARAMETERS = "fit-parameters";
  public static final String CORRELATIONS = "fit-correlations";
  public static final String COMBINATIONS = "fit-combinations";
  public static final String RESIDUALS = "fit-residuals";

  public static final Column VERDICT =
      Column.of("verdict", "", "good, poor, degenerate, not converged or failed");
  public static final Column MESSAGE = Column.diagnostic("message", "", "what is doubtful");
  public static final Column CHI_SQUARED =
      Column.of("chi_squared", "", "sum of the squared residuals, with those of the priors");
  public static final Column DEGREES_OF_FREEDOM =
      Column.of("degrees_of_freedom", "", "measurements and priors, less the numbers they fix");
  public static final Column P_VALUE =
      Column.of("p_value", "", "chance of a larger chi_squared, if model and errors are right");
  public static final Column MEASUREMENTS =
      Column.of("measurements", "", "number of measured values");
  public static final Column EVALUATIONS =
      Column.diagnostic("evaluations", "", "sets of parameters at which the model was compared");
  public static final Column GRADIENTS =
      Column.diagnostic("gradients", "", "adjoint, differences or mixed");
  public static final Column DATA = Column.diagnostic("data", "", "the file of measurements");

  public static final Column PARAMETER = Column.of("parameter", "", "name of a varied number");
  public static final Column VALUE = Column.of("value", "", "fitted value");
  public static final Column STDERR = Column.of("stderr", "", "its standard error");
  public static final Column LOW = Column.of("low", "", "lower end of its 95% interval");
  public static final Column HIGH = Column.of("high", "", "upper end of its 95% interval");
  public static final Column START = Column.diagnostic("start", "", "starting value");
  public static final Column UNIT = Column.diagnostic("unit", "", "unit of the numbers in the row");

  public static final Column OTHER = Column.of("other", "", "name of a second varied number");
  public static final Column CORRELATION =
      Column.of("correlation", "", "correlation coefficient of their errors");
  public static final Column COMBINATION =
      Column.of("combination", "", "a sum of parameters that the data fix better than its terms");

  public static final Column LINE = Column.of("line", "", "line of the file of measurements");
  public static final Column QUANTITY = Column.of("quantity", "", "the column that was measured");
  public static final Column MEASURED =
      Column.of("measured", "", "measured value, in the unit of that column");
  public static final Column MODEL =
      Column.of("computed", "", "the model's value, in the same unit");
  public static final Column RESIDUAL =
      Column.of("residual", "", "(measured − computed) / measured_stderr");
  public static final Column TASK =
      Column.diagnostic("task", "", "ID of the task that computed the model's value");

  private FitTables() {}

  /** Whether an appendix is one of these. */
  public static boolean includes(String appendix) {
    return appendix.equals(FIT) || appendix.startsWith(FIT + "-");
  }
}
