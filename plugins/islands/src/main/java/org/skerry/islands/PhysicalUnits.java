package org.skerry.islands;

import static org.skerry.islands.Island.ATTEMPT_FREQUENCY;
import static org.skerry.islands.Island.LATTICE_CONSTANT;

import java.util.List;
import java.util.Optional;
import org.skerry.api.Column;
import org.skerry.api.Parameter;
import org.skerry.api.Settings;

/**
 * The factors that turn the model's velocities and diffusion coefficients into laboratory units.
 *
 * @param velocity nm/s per model unit
 * @param diffusion nm²/s per model unit
 */
public record PhysicalUnits(double velocity, double diffusion) {

  public static final Column VELOCITY = Column.of("velocity_nm_per_s", "nm/s", "drift velocity");
  public static final Column DIFFUSION =
      Column.of("diffusion_nm2_per_s", "nm²/s", "diffusion coefficient");

  /** All that {@link #at} may read. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(ATTEMPT_FREQUENCY, LATTICE_CONSTANT, Field.FORCE, Field.APPLIED);

  /** Empty unless the workflow gives both the lattice constant and the attempt frequency. */
  public static Optional<PhysicalUnits> at(Settings settings) {
    Optional<Double> length = settings.find(LATTICE_CONSTANT);
    if (length.isEmpty()) {
      return Optional.empty();
    }
    Optional<Double> frequency = settings.find(ATTEMPT_FREQUENCY);
    if (frequency.isEmpty()
        && settings.find(Field.FORCE).isEmpty()
        && settings.find(Field.APPLIED).isEmpty()) {
      settings.warn("results in nm/s and nm²/s need attempt_frequency beside lattice_constant");
    }
    double a = length.get();
    return frequency.map(hertz -> new PhysicalUnits(a * hertz, a * a * hertz));
  }
}
