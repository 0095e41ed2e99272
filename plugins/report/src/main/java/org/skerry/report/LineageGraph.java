package org.skerry.report;

import static org.skerry.report.html.Markup.pixels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.skerry.api.Results.Step;
import org.skerry.report.html.Markup;
import org.skerry.report.rows.Labels;

/**
 * Which result was made from which. A small run shows each task; a larger one has a box for each
 * stage and plugin. Boxes stand in columns, to the right of all that they read.
 */
final class LineageGraph {
  private static final int MOST_TASKS = 24;
  private static final int BOX_WIDTH = 176;
  private static final int BOX_HEIGHT = 42;
  private static final int COLUMN = BOX_WIDTH + 44;
  private static final int LINE = BOX_HEIGHT + 22;
  private static final int SHORT_ID = 8;

  private static final class Box {
    final List<Step> tasks = new ArrayList<>();
    final Set<Box> inputs = new LinkedHashSet<>();
    int column;
    int line;

    int left() {
      return 2 + COLUMN * column;
    }

    int middle() {
      return LINE * line + LINE / 2;
    }
  }

  private final Map<Object, Box> boxes = new LinkedHashMap<>();

  LineageGraph(List<Step> tasks) {
    Map<String, Box> boxOfTask = new HashMap<>();
    for (Step task : tasks) {
      Object key = tasks.size() <= MOST_TASKS ? task.id() : List.of(task.stage(), task.plugin());
      Box box = boxes.computeIfAbsent(key, any -> new Box());
      box.tasks.add(task);
      boxOfTask.put(task.id(), box);
      task.inputs().stream().map(boxOfTask::get).filter(Objects::nonNull).forEach(box.inputs::add);
      box.inputs.remove(box);
    }
    Set<Box> seen = new LinkedHashSet<>();
    boxes.values().forEach(box -> rank(box, seen));
    Map<Integer, Integer> filled = new HashMap<>();
    boxes.values().forEach(box -> box.line = filled.merge(box.column, 1, Integer::sum) - 1);
  }

  /** Merged tasks can read each other both ways; such a loop is cut where it closes. */
  private static int rank(Box box, Set<Box> seen) {
    if (seen.add(box)) {
      for (Box input : box.inputs) {
        box.column = Math.max(box.column, rank(input, seen) + 1);
      }
    }
    return box.column;
  }

  void write(Markup html) {
    int width = boxes.values().stream().mapToInt(Box::left).max().orElse(0) + BOX_WIDTH + 2;
    int height = boxes.values().stream().mapToInt(Box::middle).max().orElse(0) + LINE;
    html.open("div", "class", "scroll");
    html.open(
        "svg",
        "id",
        "lineage",
        "viewBox",
        "0 0 " + width + " " + height,
        "width",
        width,
        "height",
        height,
        "role",
        "img",
        "aria-label",
        "lineage");
    boxes.values().forEach(box -> box.inputs.forEach(input -> arrow(html, input, box)));
    boxes.values().forEach(box -> box(html, box));
    html.close().close();
  }

  /** An arrow that skips a column runs in the gap below its first box's line. */
  private static void arrow(Markup svg, Box from, Box to) {
    int x = from.left() + BOX_WIDTH;
    int y = from.middle();
    StringBuilder path = new StringBuilder("M" + x + " " + y);
    if (to.column - from.column != 1) {
      int lane = y + LINE / 2 - 6 + 3 * (from.column % 5);
      path.append(bend(x, y, from.left() + COLUMN, lane));
      x = to.left() - (COLUMN - BOX_WIDTH);
      y = lane;
      path.append('H').append(x);
    }
    path.append(bend(x, y, to.left() - 7, to.middle())).append("h7m-6-4l6 4l-6 4");
    svg.empty("path", "d", path);
  }

  private static String bend(int x, int y, int toX, int toY) {
    String half = pixels((x + toX) / 2.0);
    return "C" + half + " " + y + " " + half + " " + toY + " " + toX + " " + toY;
  }

  private static void box(Markup svg, Box box) {
    Step first = box.tasks.get(0);
    boolean single = box.tasks.size() == 1;
    String id = first.id().substring(0, Math.min(SHORT_ID, first.id().length()));
    String detail = single ? id : box.tasks.size() + " tasks";
    svg.open("g", "transform", "translate(" + box.left() + " " + box.middle() + ")");
    svg.leaf("title", single ? first.id() + "\n" + first.summary() : detail);
    svg.empty("rect", "y", -BOX_HEIGHT / 2, "width", BOX_WIDTH, "height", BOX_HEIGHT, "rx", 5);
    svg.leaf("text", Labels.shortened(first.stage(), 20), "x", 8, "y", -3, "class", "stage");
    svg.leaf("text", Labels.shortened(first.plugin(), 14) + " · " + detail, "x", 8, "y", 13);
    svg.close();
  }
}
