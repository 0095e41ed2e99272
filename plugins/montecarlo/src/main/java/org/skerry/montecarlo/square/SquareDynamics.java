package org.skerry.montecarlo.square;

import java.util.Comparator;
import java.util.List;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.islands.MoveClass;
import org.skerry.islands.explore.ShapeSpace;
import org.skerry.islands.surface.PointOperation;
import org.skerry.islands.surface.Site;
import org.skerry.islands.surface.Surfaces;
import org.skerry.montecarlo.process.AttemptBudget;
import org.skerry.montecarlo.process.Conditions;
import org.skerry.montecarlo.process.Configuration;
import org.skerry.montecarlo.process.Dynamics;
import org.skerry.montecarlo.process.NFoldKernel;
import org.skerry.montecarlo.process.RandomStream;
import org.skerry.montecarlo.process.SortedSites;

/** The fast code for the paper's models, whose classes of move are those of {@link MoveClass}. */
@Internal
public record SquareDynamics(Conditions conditions) implements Dynamics {
  private static final List<PointOperation> ORIENTATIONS =
      Surfaces.FCC100.symmetry().operations().stream()
          .sorted(
              Comparator.<PointOperation>comparingInt(it -> -it.apply(new Site(1, 1)).j())
                  .thenComparingInt(it -> -it.apply(new Site(1, 1)).i())
                  .thenComparing(it -> it.first().i() == 0))
          .toList();

  @Override
  public NFoldKernel kernel() {
    SquareLattice lattice = SquareLattice.compact(conditions.size());
    return conditions.size() <= CachedKernel.LARGEST_ISLAND
        ? new CachedKernel(conditions, lattice)
        : new SquareKernel(conditions, lattice, AttemptBudget.BONDS_OF_FAST_MOVES);
  }

  @Override
  public NFoldKernel plainKernel() {
    return new SquareKernel(
        conditions, SquareLattice.compact(conditions.size()), SquareKernel.ALL_MOVES);
  }

  @Override
  public ShapeSpace<SortedSites> shapeSpace() {
    return new SquareShapeSpace(conditions);
  }

  @Override
  public boolean isState(Configuration configuration) {
    return new SquareLattice(configuration).isStateOf(conditions.model());
  }

  @Override
  public boolean isLocked(Configuration configuration) {
    return new SquareKernel(conditions, new SquareLattice(configuration), SquareKernel.ALL_MOVES)
        .isLocked();
  }

  @Override
  public Configuration equilibrium(RandomStream random, Workbench bench) {
    return SquareEquilibrium.sample(conditions, random, bench);
  }

  @Override
  public List<PointOperation> orientations() {
    return ORIENTATIONS;
  }
}
