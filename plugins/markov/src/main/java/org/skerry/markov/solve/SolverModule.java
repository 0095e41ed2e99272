package org.skerry.markov.solve;

import java.util.List;
import org.skerry.api.Cost;
import org.skerry.api.PluginModule;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.eliminate.Multilevel;
import org.skerry.markov.solve.network.LinearSolver;

/** The plugins of the {@code steady-state} stage. */
public final class SolverModule extends PluginModule {
  public SolverModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    plugin(LumpedChain.LumpingPlugin.class);
    plugin(AutoPlugin.class);
    plugin(MultilevelPlugin.class);
    plugin(KrylovPlugin.class);
    plugin(GthPlugin.class);
    byDefault(SteadyState.STAGE, AutoPlugin.NAME);
  }

  /** A plugin that starts with the multilevel method. */
  private abstract static class MultilevelBased extends SolverPlugin {
    /** Where links are many, a margin for a weak field would refuse chains that fit. */
    private static final double BYTES_PER_LINK = 19;

    MultilevelBased(String name, String meaning) {
      super(name, meaning, Solvers.MULTILEVEL);
    }

    @Override
    protected Cost cost(double nodes, double links) {
      Cost usual = super.cost(nodes, links);
      return links > Multilevel.MANY_LINKS
          ? Cost.of(BYTES_PER_LINK * links, 0, usual.seconds())
          : usual;
    }
  }

  static final class AutoPlugin extends MultilevelBased {
    static final String NAME = "auto";

    AutoPlugin() {
      super(NAME, "the fastest method for the chain, then safer ones");
    }

    @Override
    SteadyState solve(Generator chain, double tolerance, Workbench bench) {
      return Solvers.solve(chain, tolerance, bench);
    }

    @Override
    List<LinearSolver> methodsIfHuge() {
      return Solvers.fastestFirst(Integer.MAX_VALUE);
    }
  }

  static final class MultilevelPlugin extends MultilevelBased {
    MultilevelPlugin() {
      super("multilevel", "sparse elimination from the unlikeliest states down");
    }
  }

  static final class KrylovPlugin extends SolverPlugin {
    KrylovPlugin() {
      super("krylov", "BiCGSTAB with an incomplete LU, for warm chains", Solvers.KRYLOV);
    }

    @Override
    protected Cost cost(double nodes, double links) {
      return Cost.of((double) super.cost(nodes, links).memory(), 0, 1e-5 * links);
    }
  }

  static final class GthPlugin extends SolverPlugin {
    GthPlugin() {
      super("gth", "exact elimination without subtraction, for small chains", Solvers.GTH);
    }

    /** An island's chain ends with half its nodes all linked; a ring or a line with none. */
    @Override
    protected Cost cost(double nodes, double links) {
      double core = Math.max(0, Math.min(nodes, links / 2 - nodes)) / 2;
      return Cost.of(100 * links + 18 * core * core, 0, 1e-6 * links + 6e-11 * core * core * core)
          .advising("for a chain this large, use steady-state: {plugin: multilevel}");
    }
  }
}
