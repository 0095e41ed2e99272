package org.skerry.montecarlo;

import org.skerry.api.Column;
import org.skerry.islands.Observables;

/** What a simulation measures. */
enum Observable {
  VELOCITY(Observables.VELOCITY),
  VELOCITY_TRANSVERSE(Observables.VELOCITY_TRANSVERSE),
  DIFFUSION(Observables.DIFFUSION),
  PERIMETER(Observables.PERIMETER),
  WIDTH(Observables.WIDTH),
  WIDTH_VARIANCE(Column.of("width_variance", "lattice constant²", "variance of the width")),
  THICKNESS(Observables.THICKNESS),
  BREAKUP_RATE(
      Column.of(
          "breakup_rate",
          "attempt frequency",
          "rate of the hops that are forbidden because they would detach atoms"));

  @SuppressWarnings("ImmutableEnumChecker") // A column is a record of strings.
  private final Column quantity;

  Observable(Column quantity) {
    this.quantity = quantity;
  }

  /** The column of the quantity itself, as the exact method would name it. */
  Column quantity() {
    return quantity;
  }
}
