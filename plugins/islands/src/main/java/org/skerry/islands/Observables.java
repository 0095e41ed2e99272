package org.skerry.islands;

import org.skerry.api.Column;

/** What is measured of an island, by either method. */
public final class Observables {
  private static final String LENGTH = "lattice constant";
  private static final String SPEED = "lattice constant × attempt frequency";

  public static final Column VELOCITY = Column.of("velocity", SPEED, "drift velocity");
  public static final Column VELOCITY_TRANSVERSE =
      Column.of("velocity_transverse", SPEED, "drift velocity at 90° to the direction");
  public static final Column DIFFUSION =
      Column.of("diffusion", "lattice constant² × attempt frequency", "diffusion coefficient");
  public static final Column PERIMETER = Column.of("perimeter", LENGTH, "mean perimeter");
  public static final Column WIDTH = Column.of("width", LENGTH, "mean extent across the direction");
  public static final Column THICKNESS =
      Column.of("thickness", LENGTH, "mean of the size over the extent along the direction");

  private Observables() {}
}
