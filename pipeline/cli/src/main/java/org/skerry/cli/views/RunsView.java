package org.skerry.cli.views;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.skerry.api.Internal;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.run.Outcome;
import org.skerry.provenance.Json;
import org.skerry.provenance.Run;

/** Runs in words. */
@Internal
public final class RunsView {
  private RunsView() {}

  /** Such as {@code 3 computed, 9 cached, in 2.1 s}. */
  public static String summary(Run.About run) {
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

  /** A line for each file, but only one for all the pictures of a format. */
  public static List<String> files(List<Path> files) {
    var lines = new ArrayList<>(files.stream().map(Path::toString).toList());
    for (String format : List.of("SVG", "PDF", "PNG")) {
      int before = lines.size();
      if (lines.removeIf(it -> it.endsWith("." + format.toLowerCase(Locale.ROOT)))) {
        lines.add("and " + Amounts.count(before - lines.size(), "picture") + " as " + format);
      }
    }
    return lines;
  }

  public static Map<String, Object> toJson(Run.Summary run) {
    Map<String, Object> json = Json.object("run", run.id());
    json.putAll(run.about().toJson());
    json.remove("counts");
    json.remove("libraries");
    json.putAll(run.about().counts());
    json.put("points", run.rows());
    return json;
  }

  /** In UTC, to the second. */
  public static String time(Instant time) {
    return time.toString().substring(0, 19).replace('T', ' ');
  }
}
