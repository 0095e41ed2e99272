package org.skerry.islands;

import org.skerry.api.PluginModule;

/** The default rate law. */
public final class RatesModule extends PluginModule {

  public RatesModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    component(BondCounting.class);
    byDefault(RateLaw.ROLE, BondCounting.NAME);
  }
}
