package org.skerry.islands.exact;

import org.skerry.api.PluginModule;
import org.skerry.markov.Generator;

/** The stages that turn an island into a chain, and its steady state into observables. */
public final class ExactModule extends PluginModule {
  public ExactModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    plugin(Enumeration.class);
    plugin(DoubledGraph.class);
    plugin(IslandGenerator.class);
    byDefault(Generator.STAGE, IslandGenerator.NAME);
    plugin(FixedClock.class);
    plugin(ExactTransport.class);
    plugin(ChainTransport.class);
    byDefault(Transport.STAGE, ExactTransport.NAME);
    plugin(DominatingCycles.class);
    plugin(Relaxation.class);
    plugin(Arrhenius.class);
    plugin(Sensitivity.class);
    plugin(Shapes.class);
    plugin(Optimizer.class);
  }
}
