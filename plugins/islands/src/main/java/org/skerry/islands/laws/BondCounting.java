package org.skerry.islands.laws;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.skerry.api.Component;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Range;
import org.skerry.api.Role;
import org.skerry.api.Settings;
import org.skerry.islands.Barrier;
import org.skerry.islands.EnvironmentLaw;
import org.skerry.islands.Hop;
import org.skerry.islands.Island;
import org.skerry.islands.RateLaw;
import org.skerry.islands.surface.Surface;
import org.skerry.islands.surface.Surfaces;
import org.skerry.markov.TypedNumbers;

/** The rate law E_S + max(0, binding before − binding after), where each bond binds by E_B. */
final class BondCounting implements Component<RateLaw> {
  static final String NAME = "bond-counting";

  private static final Parameter<Double> BOND_ENERGY = energy("bond_energy", "energy of a bond");
  private static final Parameter<Double> BARRIER =
      energy("barrier", "barrier of a hop that loses no bond");
  private static final Parameter<Double> BOND_ENERGY_Y =
      energy("bond_energy_y", "energy of a bond along y; bond_energy if not given");
  private static final Parameter<Double> BARRIER_Y =
      energy("barrier_y", "barrier of a hop along y that loses no bond; barrier if not given");

  /** The same two on fcc100, where they default to the values of Cu on Cu(001). */
  private static final Parameter<Double> COPPER_BOND_ENERGY = BOND_ENERGY.byDefault(0.260);

  private static final Parameter<Double> COPPER_BARRIER = BARRIER.byDefault(0.258);

  /** All that {@link #at} may read. */
  static final List<Parameter<?>> PARAMETERS =
      List.of(
          COPPER_BOND_ENERGY,
          COPPER_BARRIER,
          BOND_ENERGY,
          BARRIER,
          BOND_ENERGY_Y,
          BARRIER_Y,
          Surfaces.NAME);

  private static Parameter<Double> energy(String name, String meaning) {
    return Parameter.number(name, meaning, Island.ELECTRONVOLT, Range.atLeast(0));
  }

  @Override
  public Role<RateLaw> role() {
    return RateLaw.ROLE;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String meaning() {
    return "one barrier for every hop, plus the energy of the bonds that it loses";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return PARAMETERS;
  }

  @Override
  public RateLaw create(Settings settings) {
    return at(settings);
  }

  static RateLaw at(Settings settings) {
    Surface surface = Surfaces.named(settings.get(Surfaces.NAME));
    boolean copper = surface.equals(Surfaces.FCC100);
    Optional<BigDecimal> bond =
        settings.find(copper ? COPPER_BOND_ENERGY : BOND_ENERGY).map(TypedNumbers::shortest);
    Optional<BigDecimal> barrier =
        settings.find(copper ? COPPER_BARRIER : BARRIER).map(TypedNumbers::shortest);
    if (bond.isEmpty() || barrier.isEmpty()) {
      return lacking(bond.isEmpty() ? BOND_ENERGY : BARRIER, surface);
    }
    var x = new Axis(bond.get(), barrier.get());
    var y =
        new Axis(
            alongY(settings, BOND_ENERGY_Y, surface).orElse(x.bond()),
            alongY(settings, BARRIER_Y, surface).orElse(x.barrier()));
    if (copper && x.equals(y)) {
      return new Isotropic(x);
    }
    return (EnvironmentLaw) hop -> barrier(hop, x, y);
  }

  private record Isotropic(Axis axis) implements RateLaw {
    @Override
    public BigDecimal barrier(int before, int after) {
      return axis.barrier().add(axis.binding(Math.max(0, before - after)));
    }
  }

  /** It objects only when it is asked for a barrier, so that shapes can be listed without any. */
  private static EnvironmentLaw lacking(Parameter<Double> missing, Surface surface) {
    return hop -> {
      throw new InvalidValueException(
          missing,
          "bond counting on "
              + surface
              + " needs "
              + missing
              + ", since the default is that of Cu on fcc100",
          "give bond_energy and barrier under 'parameters:', in eV");
    };
  }

  private static Optional<BigDecimal> alongY(
      Settings settings, Parameter<Double> energy, Surface surface) {
    Optional<Double> given = settings.find(energy);
    if (given.isPresent() && surface.equals(Surfaces.FCC111)) {
      throw new InvalidValueException(
          energy, "fcc111 has no bonds along y", "leave " + energy + " out, or use rules");
    }
    return given.map(TypedNumbers::shortest);
  }

  /** The two energies of the bonds and hops within a row, or of those between rows. */
  private record Axis(BigDecimal bond, BigDecimal barrier) {
    BigDecimal binding(int bonds) {
      return bond.multiply(BigDecimal.valueOf(bonds));
    }
  }

  private static Barrier barrier(Hop hop, Axis x, Axis y) {
    int lostInRow = bondsInRow(hop, 0, 0) - bondsInRow(hop, hop.i(), hop.j());
    int lostAcross = hop.bondsBefore() - hop.bondsAfter() - lostInRow;
    BigDecimal lost = x.binding(lostInRow).add(y.binding(lostAcross));
    return Barrier.of((hop.j() == 0 ? x : y).barrier().add(lost.max(BigDecimal.ZERO)));
  }

  private static int bondsInRow(Hop hop, int i, int j) {
    return (hop.isOccupied(i - 1, j) ? 1 : 0) + (hop.isOccupied(i + 1, j) ? 1 : 0);
  }
}
