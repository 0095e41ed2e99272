package org.skerry.islands.exact.adaptive;

import org.skerry.api.Internal;
import org.skerry.api.PluginModule;

/** Offers the adaptive states, and the stages that hold their rounds. */
@Internal
public final class AdaptiveModule extends PluginModule {
  public AdaptiveModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    plugin(AdaptiveStates.class);
    plugin(HoldingPlugin.class);
    plugin(RoundPlugin.class);
    plugin(SummaryPlugin.class);
  }
}
