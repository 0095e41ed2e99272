package org.skerry.report.print;

import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code d} of an SVG path: lines, cubic curves and arcs of circles. */
final class PathData {
  private static final Pattern TOKEN =
      Pattern.compile("[A-Za-z]|[-+]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?");

  private final Path2D path = new Path2D.Double();
  private final Matcher tokens;
  private boolean more;

  private PathData(String text) {
    tokens = TOKEN.matcher(text);
    more = tokens.find();
  }

  static Path2D parse(String text) {
    var data = new PathData(text);
    char command = 'M';
    while (data.more) {
      if (Character.isLetter(data.tokens.group().charAt(0))) {
        command = data.next().charAt(0);
      }
      data.add(command);
      // Further pairs after a move are lines.
      command = command == 'M' ? 'L' : command == 'm' ? 'l' : command;
    }
    return data.path;
  }

  private void add(char command) {
    Point2D at = path.getCurrentPoint() == null ? new Point2D.Double() : path.getCurrentPoint();
    double x = Character.isLowerCase(command) ? at.getX() : 0;
    double y = Character.isLowerCase(command) ? at.getY() : 0;
    switch (Character.toUpperCase(command)) {
      case 'M' -> path.moveTo(x + number(), y + number());
      case 'L' -> path.lineTo(x + number(), y + number());
      case 'H' -> path.lineTo(x + number(), at.getY());
      case 'V' -> path.lineTo(at.getX(), y + number());
      case 'C' ->
          path.curveTo(
              x + number(), y + number(), x + number(), y + number(), x + number(), y + number());
      case 'A' -> {
        double radius = number();
        if (number() != radius || number() != 0) {
          throw new IllegalArgumentException("an arc of a picture must be one of a circle");
        }
        boolean large = number() != 0;
        boolean clockwise = number() != 0;
        arc(at, radius, large, clockwise, new Point2D.Double(x + number(), y + number()));
      }
      case 'Z' -> path.closePath();
      default -> throw new IllegalArgumentException("a picture has the path command " + command);
    }
  }

  /** The centre lies on the bisector of the chord, on the side that the two flags choose. */
  private void arc(Point2D from, double radius, boolean large, boolean clockwise, Point2D to) {
    double half = from.distance(to) / 2;
    double reach = Math.max(radius, half);
    double aside =
        Math.sqrt(reach * reach - half * half) / (2 * half) * (large == clockwise ? -1 : 1);
    double x = (from.getX() + to.getX()) / 2 - aside * (to.getY() - from.getY());
    double y = (from.getY() + to.getY()) / 2 + aside * (to.getX() - from.getX());
    double start = Math.toDegrees(StrictMath.atan2(y - from.getY(), from.getX() - x));
    double small = 2 * Math.toDegrees(StrictMath.asin(half / reach));
    double extent = (large ? 360 - small : small) * (clockwise ? -1 : 1);
    path.append(
        new Arc2D.Double(x - reach, y - reach, 2 * reach, 2 * reach, start, extent, Arc2D.OPEN),
        true);
  }

  private double number() {
    return Double.parseDouble(next());
  }

  private String next() {
    String token = tokens.group();
    more = tokens.find();
    return token;
  }
}
