package org.skerry.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How some columns at a point depend on the {@link Coefficients} of its model. A fit multiplies
 * these by the change of the coefficients with a parameter, and so has its gradient.
 */
@Internal
public record Derivatives(Map<String, Slopes> byColumn) {
  private static final Dataset COLUMNS =
      new Dataset("columns", "", "the columns that have derivatives, one on each line");

  public static final Stage<Derivatives> STAGE =
      Stage.internal(
          "derivatives", "the derivatives that a fit needs", Derivatives::write, Derivatives::read);

  /** A column's value, and its derivative by each coefficient with the error of that. */
  @Internal
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Slopes(double value, double[] slopes, double[] errors) {}

  /**
   * The numbers through which the parameters act, such as the logarithms of all rates. They are
   * known as soon as a point is planned, so they are their own task, and a fit stores none.
   *
   * @param columns those that have derivatives
   * @param layout all else that the columns depend on; coefficients compare only if it is equal
   */
  @Internal
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Coefficients(List<String> columns, List<?> layout, double[] values)
      implements Task<Coefficients> {
    public static final Stage<Coefficients> STAGE =
        Stage.internal(
            "coefficients",
            "the numbers through which the parameters act",
            (result, out) -> {
              throw new IllegalStateException("coefficients are not stored");
            },
            artifact -> {
              throw new IllegalStateException("coefficients are not stored");
            });

    @Override
    public Coefficients run(Context context) {
      return this;
    }
  }

  private void write(Output out) {
    out.put(COLUMNS, String.join("\n", byColumn.keySet()));
    byColumn.forEach(
        (name, it) -> {
          out.put(Column.of(name, "", "the value whose derivatives these are"), it.value);
          out.put(
              new Dataset(name + "_slopes", "", "its derivative by each coefficient"), it.slopes);
          out.put(new Dataset(name + "_slopes_error", "", "estimated error of each"), it.errors);
        });
  }

  private static Derivatives read(Artifact stored) {
    Map<String, Slopes> byColumn = new LinkedHashMap<>();
    for (String name : stored.text(COLUMNS.name()).lines().toList()) {
      byColumn.put(
          name,
          new Slopes(
              stored.number(name),
              stored.doubles(name + "_slopes"),
              stored.doubles(name + "_slopes_error")));
    }
    return new Derivatives(byColumn);
  }
}
