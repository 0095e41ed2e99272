package org.skerry.engine.catalog;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.ProvisionException;
import com.google.inject.TypeLiteral;
import com.google.inject.spi.Message;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.skerry.api.Component;
import org.skerry.api.DefaultChoices;
import org.skerry.api.Internal;
import org.skerry.api.MatrixExport;
import org.skerry.api.Parameter;
import org.skerry.api.Pluggable;
import org.skerry.api.Plugin;
import org.skerry.api.PluginModule;
import org.skerry.api.Report;
import org.skerry.api.Review;
import org.skerry.api.RowExport;
import org.skerry.api.Scheduler;

/** All that the installed modules offer. */
public final class Catalog {
  private static final String WORD = "[a-zA-Z][a-zA-Z0-9_-]*";
  private static final Set<String> RESERVED =
      Set.of("name", "parameters", "stages", "cases", "profiles", "case", "status", "plugin");

  private final Injector injector;
  private final Map<String, Slot> slots = new TreeMap<>();
  private final Map<String, List<Parameter<?>>> parameters = new LinkedHashMap<>();
  private final CodeDigests code = new CodeDigests();

  /**
   * Wires some modules.
   *
   * @throws PluginException if they cannot work together
   */
  public Catalog(List<? extends PluginModule> modules) {
    modules.forEach(Catalog::checkVersion);
    try {
      this.injector = Guice.createInjector(modules);
      var offered = new ArrayList<Pluggable>(bound(new Key<Set<Plugin<?>>>() {}));
      offered.addAll(bound(new Key<Set<Component<?>>>() {}));
      offered.sort(Comparator.comparing(it -> !CodeDigests.isBuiltIn(it.getClass())));
      index(offered);
    } catch (CreationException e) {
      throw unwired(e.getErrorMessages(), e);
    } catch (ProvisionException e) {
      throw unwired(e.getErrorMessages(), e);
    } catch (LinkageError e) {
      throw PluginJars.unlinked("a plugin", e);
    }
  }

  /** The modules on the class path, and those in the jars of some folders. */
  public static Catalog load(List<Path> pluginFolders) {
    return new Catalog(PluginJars.modules(pluginFolders));
  }

  /** The stages that a workflow can list. */
  public List<Slot> stages() {
    return slots.values().stream()
        .filter(it -> it.stage().isPresent() && !it.isInternal())
        .toList();
  }

  public List<Slot> roles() {
    return slots.values().stream().filter(it -> it.stage().isEmpty()).toList();
  }

  public List<String> stageNames() {
    return stages().stream().map(Slot::name).toList();
  }

  public List<String> roleNames() {
    return roles().stream().map(Slot::name).toList();
  }

  public Slot slot(String name) {
    Slot slot = slots.get(name);
    if (slot == null) {
      throw new PluginException("a plugin asks for '" + name + "', which no installed jar offers");
    }
    return slot;
  }

  public boolean isInternal(String stage) {
    return slots.containsKey(stage) && slot(stage).isInternal();
  }

  public List<String> parameterNames() {
    return List.copyOf(parameters.keySet());
  }

  /** The declarations of a parameter. Built-in ones come first. */
  public List<Parameter<?>> declarations(String parameter) {
    return parameters.getOrDefault(parameter, List.of());
  }

  /** The declarations of each parameter, and of each option as {@code stage.option}. */
  @Internal
  public Map<String, List<Parameter<?>>> settable() {
    Map<String, List<Parameter<?>>> all = new LinkedHashMap<>(parameters);
    for (Slot slot : Stream.concat(stages().stream(), roles().stream()).toList()) {
      slot.optionNames().forEach(name -> all.put(slot.key(name), slot.declarations(name)));
    }
    return all;
  }

  public Set<Review> reviews() {
    return bound(new Key<Set<Review>>() {});
  }

  public Set<Scheduler> schedulers() {
    return bound(new Key<Set<Scheduler>>() {});
  }

  public Set<Report> reports() {
    return bound(new Key<Set<Report>>() {});
  }

  public Set<MatrixExport<?>> exports() {
    return bound(new Key<Set<MatrixExport<?>>>() {});
  }

  @Internal
  public Set<RowExport> rowExports() {
    return bound(new Key<Set<RowExport>>() {});
  }

  /** The code that a plugin can run. */
  public Code codeOf(Pluggable plugin) {
    return code.of(plugin.getClass());
  }

  /** The name of the jar that a plugin came in. */
  public static String originOf(Object plugin) {
    return CodeDigests.label(CodeDigests.locationOf(plugin.getClass()));
  }

  private <T> Set<T> bound(Key<Set<T>> key) {
    return injector.getExistingBinding(key) == null ? Set.of() : injector.getInstance(key);
  }

  private void index(List<Pluggable> offered) {
    var bySlot = new LinkedHashMap<String, List<Pluggable>>();
    for (Pluggable plugin : offered) {
      List<Pluggable> rivals =
          bySlot.computeIfAbsent(Spelling.key(slotName(plugin)), name -> new ArrayList<>());
      checkNames(plugin);
      rivals.forEach(rival -> checkApart(plugin, rival));
      rivals.add(plugin);
      for (Parameter<?> parameter : plugin.parameters()) {
        List<Parameter<?>> known =
            parameters.computeIfAbsent(parameter.name(), it -> new ArrayList<>());
        if (!known.contains(parameter)) {
          known.add(parameter);
        }
      }
    }
    var defaultsKey = Key.get(new TypeLiteral<Map<String, String>>() {}, DefaultChoices.class);
    Map<String, String> defaults = new HashMap<>();
    if (injector.getExistingBinding(defaultsKey) != null) {
      defaults.putAll(injector.getInstance(defaultsKey));
    }
    for (List<Pluggable> plugins : bySlot.values()) {
      Pluggable first = plugins.get(0);
      String name = slotName(first);
      String meaning =
          first instanceof Plugin<?> it
              ? it.stage().meaning()
              : ((Component<?>) first).role().meaning();
      Optional<String> fallback = Optional.ofNullable(defaults.get(name)).or(() -> sole(plugins));
      slots.put(name, new Slot(name, meaning, plugins, fallback));
    }
  }

  /** The only plugin of a stage; a second one from outside does not take that rank from it. */
  private static Optional<String> sole(List<Pluggable> plugins) {
    long builtIn = plugins.stream().filter(it -> CodeDigests.isBuiltIn(it.getClass())).count();
    return plugins.size() == 1 || builtIn == 1
        ? Optional.of(plugins.get(0).name())
        : Optional.empty();
  }

  private static String slotName(Pluggable plugin) {
    return plugin instanceof Plugin<?> it
        ? it.stage().name()
        : ((Component<?>) plugin).role().name();
  }

  private static void checkNames(Pluggable plugin) {
    var names = new ArrayList<>(List.of(slotName(plugin)));
    plugin.parameters().forEach(it -> names.add(it.name()));
    plugin.options().stream()
        .map(Parameter::name)
        .filter(it -> !it.equals("name"))
        .forEach(names::add);
    for (String name : names) {
      if (!name.matches(WORD) || RESERVED.contains(name)) {
        throw new PluginException(
            "%s declares the name '%s', which a workflow cannot use; choose another, of letters, digits, - and _"
                .formatted(originOf(plugin), name));
      }
    }
  }

  private static void checkApart(Pluggable plugin, Pluggable rival) {
    String both = "name clash: " + originOf(rival) + " and " + originOf(plugin) + " both ";
    if (Spelling.key(plugin.name()).equals(Spelling.key(rival.name()))) {
      throw new PluginException(
          both
              + "offer a plugin '%s' for %s; rename or remove one"
                  .formatted(plugin.name(), slotName(plugin)));
    }
    if (!filled(plugin).equals(filled(rival))) {
      throw new PluginException(
          both
              + "define '%s'; rename it, or use the one definition in both"
                  .formatted(slotName(plugin)));
    }
  }

  private static Object filled(Pluggable plugin) {
    return plugin instanceof Plugin<?> it ? it.stage() : ((Component<?>) plugin).role();
  }

  private static void checkVersion(PluginModule module) {
    if (module.apiVersion() != PluginModule.API_VERSION) {
      throw new PluginException(
          "%s was built for plugin API version %s, and this Skerry has version %s; build it again against this Skerry"
              .formatted(originOf(module), module.apiVersion(), PluginModule.API_VERSION));
    }
  }

  private static PluginException unwired(Collection<Message> messages, RuntimeException e) {
    Message first = messages.iterator().next();
    return new PluginException(
        "a plugin cannot be set up: %s (%s)".formatted(first.getMessage(), first.getSource()), e);
  }
}
