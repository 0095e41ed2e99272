package org.skerry.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** How one point differs from another. A changed value need not be in the workflow at all. */
public final class Changes {
  private static final Changes NONE = new Changes(Map.of(), Map.of());

  private final Map<Parameter<?>, Optional<?>> values;
  private final Map<String, String> plugins;

  private Changes(Map<Parameter<?>, Optional<?>> values, Map<String, String> plugins) {
    this.values = Map.copyOf(values);
    this.plugins = Map.copyOf(plugins);
  }

  public static Changes none() {
    return NONE;
  }

  /** These changes, with a parameter or an option set. */
  public <T> Changes with(Parameter<T> parameter, T value) {
    return and(new Changes(Map.of(parameter, Optional.of(value)), Map.of()));
  }

  /** These changes, with a parameter or an option as if the workflow had left it out. */
  public Changes without(Parameter<?> parameter) {
    return and(new Changes(Map.of(parameter, Optional.empty()), Map.of()));
  }

  /** These changes, with a stage computed by the named plugin. */
  public Changes using(Stage<?> stage, String plugin) {
    return and(new Changes(Map.of(), Map.of(stage.name(), plugin)));
  }

  /** These changes, and then the later ones. */
  public Changes and(Changes later) {
    var allValues = new HashMap<>(values);
    allValues.putAll(later.values);
    var allPlugins = new HashMap<>(plugins);
    allPlugins.putAll(later.plugins);
    return new Changes(allValues, allPlugins);
  }

  /** The new value of each changed parameter; empty where it is left out. */
  public Map<Parameter<?>, Optional<?>> values() {
    return values;
  }

  /** The new plugin, by the name of its stage. */
  public Map<String, String> plugins() {
    return plugins;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Changes that
        && values.equals(that.values)
        && plugins.equals(that.plugins);
  }

  @Override
  public int hashCode() {
    return 31 * values.hashCode() + plugins.hashCode();
  }
}
