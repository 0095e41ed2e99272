package org.skerry.islands.exact;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.Collection;
import java.util.Set;
import java.util.function.UnaryOperator;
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

  Figure mapped(UnaryOperator<Site> symmetry) {
    return of(sites.stream().map(symmetry).toList());
  }
}
