package org.skerry.montecarlo.validation;

import org.skerry.api.PluginModule;

/** The {@code cross-validation} stage, and its verdict on a run. */
public final class ValidationModule extends PluginModule {
  public ValidationModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    plugin(CrossValidation.class);
    review(HolmTest.class);
  }
}
