package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.skerry.acceptance.Reply.Fields;

/** Comparisons of results to a relative tolerance. */
final class Numbers {
  static final String[] OBSERVABLES = {"velocity", "diffusion", "perimeter", "width", "thickness"};

  private Numbers() {}

  static void assertNear(Fields row, String column, double expected, double tolerance) {
    assertThat(row.number(column))
        .as("%s in %s", column, row)
        .isCloseTo(expected, within(tolerance * Math.abs(expected)));
  }

  static void assertAlike(Fields row, Fields other, double tolerance, String... columns) {
    for (String column : columns) {
      assertNear(row, column, other.number(column), tolerance);
    }
  }
}
