package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.IslandReader.Estimate;
import org.skerry.api.IslandReader.GrowthRound;
import org.skerry.api.PlotOptions;
import org.skerry.report.rows.RowSet;
import org.skerry.report.rows.TaskLinks;

/** How the errors of v and D fall as an adaptive set of shapes grows. */
@Internal
public final class ConvergencePicture {
  private static final Column SHAPES = Column.of("shapes_kept", "", "");
  private static final Column ERROR = Column.of("relative_error", "", "");
  private static final Column CURVE = Column.of("case", "", "");

  private ConvergencePicture() {}

  /** It is empty if no round has an error to show. */
  public static Optional<String> draw(List<GrowthRound> rounds, TaskLinks links) {
    List<Map<String, Object>> marks = new ArrayList<>();
    addCurves("v", GrowthRound::velocity, rounds, marks);
    addCurves("D", GrowthRound::diffusion, rounds, marks);
    if (marks.isEmpty()) {
      return Optional.empty();
    }
    RowSet rows = RowSet.of(List.of(CURVE, SHAPES), List.of(ERROR), marks);
    var plot =
        PlotSpec.of(rows, SHAPES, ERROR, List.of(CURVE), List.of())
            .with(Optional.of(List.of("x", "y")), PlotOptions.USUAL);
    return Optional.of(ChartPicture.draw(plot, Chart.of(plot, MeasuredPoints.NONE), links));
  }

  private static void addCurves(
      String symbol,
      Function<GrowthRound, Estimate> quantity,
      List<GrowthRound> rounds,
      List<Map<String, Object>> marks) {
    double last = quantity.apply(rounds.get(rounds.size() - 1)).value();
    for (GrowthRound round : rounds) {
      add(symbol + ", as estimated", round, quantity.apply(round).relativeError(), marks);
    }
    for (GrowthRound round : rounds) {
      add(
          symbol + ", against the last round",
          round,
          Math.abs(quantity.apply(round).value() / last - 1),
          marks);
    }
  }

  private static void add(
      String curve, GrowthRound round, double error, List<Map<String, Object>> marks) {
    if (error > 0 && Double.isFinite(error)) {
      marks.add(Map.of(CURVE.name(), curve, SHAPES.name(), round.states(), ERROR.name(), error));
    }
  }
}
