package org.skerry.islands.exact;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.skerry.islands.Angle;
import org.skerry.islands.Model;
import org.skerry.islands.MoveClass;
import org.skerry.islands.exact.Shape.Site;

/** Any set of sites up to translation. Unlike a {@link Shape}, it need not be an island. */
record Figure(Set<Site> sites) {

  static Figure of(Collection<Site> sites) {
    int left = sites.stream().mapToInt(Site::x).min().orElseThrow();
    int bottom = sites.stream().mapToInt(Site::y).min().orElseThrow();
    return new Figure(
        sites.stream()
            .map(site -> new Site(site.x() - left, site.y() - bottom))
            .collect(toUnmodifiableSet()));
  }

  /** The image in an axis or a diagonal. */
  Figure mirroredIn(Angle line) {
    UnaryOperator<Site> mirror =
        switch (line.degrees().intValueExact() % 180) {
          case 0 -> at -> new Site(at.x(), -at.y());
          case 45 -> at -> new Site(at.y(), at.x());
          case 90 -> at -> new Site(-at.x(), at.y());
          default -> at -> new Site(-at.y(), -at.x());
        };
    return of(sites.stream().map(mirror).toList());
  }

  /** This figure and all that repeated reflections in these lines make of it. */
  Set<Figure> images(List<Angle> lines) {
    Set<Figure> images = new HashSet<>(Set.of(this));
    for (int known = 0; known < images.size(); ) {
      known = images.size();
      List.copyOf(images).forEach(image -> lines.forEach(at -> images.add(image.mirroredIn(at))));
    }
    return images;
  }

  boolean isConnectedIn(Model model) {
    Set<Site> left = new HashSet<>(sites);
    Deque<Site> reached = new ArrayDeque<>(List.of(sites.iterator().next()));
    left.removeAll(reached);
    while (!reached.isEmpty()) {
      Site site = reached.pop();
      for (int k = 0; k < MoveClass.HEADINGS; k += model.connectsThroughCorners() ? 1 : 2) {
        Site next = new Site(site.x() + MoveClass.dx(k), site.y() + MoveClass.dy(k));
        if (left.remove(next)) {
          reached.push(next);
        }
      }
    }
    return left.isEmpty();
  }

  /** For a connected figure, no larger than the islands that can be listed. */
  boolean hasVacancy() {
    int[] rows = rows();
    int last = rows.length - 1;
    return Rows.hasVacancy(rows, 0, last, sites.size(), Rows.bonds(rows, 0, last));
  }

  /** For a connected figure, no larger than the islands that can be listed. */
  Shape packed() {
    int[] rows = rows();
    return Shape.ofRows(rows, 0, rows.length - 1);
  }

  private int[] rows() {
    int[] rows = new int[1 + sites.stream().mapToInt(Site::y).max().orElseThrow()];
    sites.forEach(site -> rows[site.y()] |= 1 << site.x());
    return rows;
  }
}
