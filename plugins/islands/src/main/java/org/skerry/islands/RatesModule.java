package org.skerry.islands;

import org.skerry.api.PluginModule;

/** The rate laws. */
public final class RatesModule extends PluginModule {

  public RatesModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    component(BondCounting.class);
    component(BarrierTable.class);
    byDefault(RateLaw.ROLE, BondCounting.NAME);
  }
}
