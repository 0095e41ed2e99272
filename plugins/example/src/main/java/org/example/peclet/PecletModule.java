package org.example.peclet;

import org.skerry.api.PluginModule;

/** Tells Skerry what this jar offers. The file in {@code META-INF/services} names this class. */
public final class PecletModule extends PluginModule {
  public PecletModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    plugin(Peclet.class);
  }
}
