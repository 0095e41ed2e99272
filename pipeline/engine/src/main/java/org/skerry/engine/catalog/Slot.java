package org.skerry.engine.catalog;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.skerry.api.Parameter;
import org.skerry.api.Pluggable;
import org.skerry.api.Plugin;
import org.skerry.api.Stage;

/** A stage or a role, and the plugins that can fill it. */
public final class Slot {
  private static final String PLUGIN = "plugin";

  private final String name;
  private final String meaning;
  private final Map<String, Pluggable> plugins = new TreeMap<>();
  private final Parameter<String> choice;

  Slot(String name, String meaning, List<Pluggable> plugins, Optional<String> fallback) {
    this.name = name;
    this.meaning = meaning;
    plugins.forEach(plugin -> this.plugins.put(plugin.name(), plugin));
    Parameter<String> open = Parameter.choice(PLUGIN, "the plugin for " + name, pluginNames());
    this.choice = fallback.map(open::byDefault).orElse(open);
  }

  public String name() {
    return name;
  }

  public String meaning() {
    return meaning;
  }

  /** Empty for a role. */
  public Optional<Stage<?>> stage() {
    return plugins().get(0) instanceof Plugin<?> it ? Optional.of(it.stage()) : Optional.empty();
  }

  public boolean isInternal() {
    return stage().filter(Stage::internal).isPresent();
  }

  /** The option that picks the plugin. */
  public Parameter<String> choice() {
    return choice;
  }

  public List<Pluggable> plugins() {
    return List.copyOf(plugins.values());
  }

  public List<String> pluginNames() {
    return List.copyOf(plugins.keySet());
  }

  public Pluggable plugin(String plugin) {
    return Objects.requireNonNull(plugins.get(plugin), () -> name + " has no plugin " + plugin);
  }

  /** The name of an option outside its entry, such as in a column. */
  public String key(String option) {
    return name + "." + option;
  }

  public List<String> optionNames() {
    return options().map(Parameter::name).distinct().toList();
  }

  /** The declarations of an option, of which each plugin may have its own. */
  public List<Parameter<?>> declarations(String option) {
    return options().filter(it -> it.name().equals(option)).distinct().toList();
  }

  private Stream<Parameter<?>> options() {
    return Stream.concat(
        Stream.of(choice), plugins.values().stream().flatMap(it -> it.options().stream()));
  }
}
