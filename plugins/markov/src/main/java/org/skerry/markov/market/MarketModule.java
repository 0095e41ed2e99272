package org.skerry.markov.market;

import org.skerry.api.PluginModule;

/** Reads a generator from a matrix, and exports one as a matrix. */
public final class MarketModule extends PluginModule {
  public MarketModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    plugin(MarketGenerator.class);
    export(GeneratorExport.class);
  }
}
