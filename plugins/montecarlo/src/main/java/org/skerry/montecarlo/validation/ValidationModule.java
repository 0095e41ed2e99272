package org.skerry.montecarlo.validation;

import org.skerry.api.PluginModule;

/** The stages that set a simulation beside the exact result, and the verdict on a run. */
public final class ValidationModule extends PluginModule {
  public ValidationModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    plugin(CrossValidation.class);
    plugin(ModelComparison.class);
    review(HolmTest.class);
  }
}
