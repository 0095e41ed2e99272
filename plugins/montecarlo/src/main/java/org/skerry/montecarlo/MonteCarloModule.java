package org.skerry.montecarlo;

import org.skerry.api.PluginModule;

/** The stages that simulate an island. */
public final class MonteCarloModule extends PluginModule {
  public MonteCarloModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    plugin(AutoPlugin.class);
    plugin(NFoldPlugin.class);
    plugin(BasinsPlugin.class);
    byDefault(Estimates.STAGE, AutoPlugin.NAME);
    plugin(Segments.class);
    plugin(Filming.class);
    report(TrajectoryFiles.class);
  }
}
