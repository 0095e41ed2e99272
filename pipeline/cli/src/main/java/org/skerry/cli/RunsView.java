package org.skerry.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.run.Outcome;
import org.skerry.provenance.Run;

/** Runs in words. */
final class RunsView {
  private RunsView() {}

  /** Such as {@code 3 computed, 9 cached, in 2.1 s}. */
  static String summary(Run.About run) {
    var parts = new StringJoiner(", ");
    for (Outcome outcome : Outcome.values()) {
      long count = run.count(outcome.label());
      if (count > 0 || outcome == Outcome.COMPUTED) {
        parts.add(count + " " + outcome.label());
      }
    }
    double seconds = Duration.between(run.started(), run.finished()).toMillis() / 1e3;
    return parts.add("in " + Amounts.seconds(seconds)).toString();
  }

  /** A line for each file, but only one for all the pictures. */
  static List<String> files(List<Path> files) {
    var lines =
        new ArrayList<>(
            files.stream().map(Path::toString).filter(it -> !it.endsWith(".svg")).toList());
    if (lines.size() < files.size()) {
      lines.add("and " + Amounts.count(files.size() - lines.size(), "picture") + " as SVG");
    }
    return lines;
  }

  /** In UTC, to the second. */
  static String time(Instant time) {
    return time.toString().substring(0, 19).replace('T', ' ');
  }
}
