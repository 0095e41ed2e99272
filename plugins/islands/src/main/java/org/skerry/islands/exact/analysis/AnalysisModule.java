package org.skerry.islands.exact.analysis;

import org.skerry.api.Internal;
import org.skerry.api.PluginModule;

/** The stages that draw more from an exact solution. */
@Internal
public final class AnalysisModule extends PluginModule {
  public AnalysisModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    plugin(DominatingCycles.class);
    plugin(Relaxation.class);
    plugin(Arrhenius.class);
    plugin(AdjointSensitivity.class);
    plugin(ChainCoefficients.class);
    plugin(ChainDerivatives.class);
    plugin(LikelyShapes.class);
    plugin(Optimizer.class);
    report(RuleShares.class);
  }
}
