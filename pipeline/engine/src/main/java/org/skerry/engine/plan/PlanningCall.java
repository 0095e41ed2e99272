package org.skerry.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.skerry.api.Artifact;
import org.skerry.api.Changes;
import org.skerry.api.Component;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Pluggable;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Role;
import org.skerry.api.Settings;
import org.skerry.api.Stage;
import org.skerry.api.Subtasks;
import org.skerry.api.SweepWarning;
import org.skerry.api.Task;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Code;
import org.skerry.engine.catalog.PluginException;
import org.skerry.engine.catalog.Slot;
import org.skerry.engine.workflow.Place;
import org.skerry.engine.workflow.WorkflowException;
import org.skerry.provenance.Recipe.Setting;
import org.skerry.provenance.Sha256;

/** One call of {@link Plugin#plan}. It answers the plugin, and notes every answer for the key. */
final class PlanningCall {
  private final PointScope scope;
  private final Changes changes;
  private final ValueSource source;
  private final Catalog catalog;

  private final Map<String, Code> code = new TreeMap<>();
  private final Map<String, Setting> settings = new TreeMap<>();
  private final List<Job> inputs = new ArrayList<>();
  private final List<String> plans = new ArrayList<>();
  private Cost cost = Cost.SLIGHT;
  private Optional<Place> lastRead = Optional.empty();
  private boolean closed;

  PlanningCall(PointScope scope, Changes changes) {
    this.scope = scope;
    this.changes = changes;
    this.source = scope.with(changes);
    this.catalog = scope.planner.catalog;
  }

  /** What a plugin made of a point. */
  record Answer(Job.Identity identity, Stage<?> stage, Task<?> task, Cost cost) {}

  Job plan(String stage) {
    Answer answer = ask(stage);
    Place place = inputs.isEmpty() ? lastRead.orElse(scope.place) : inputs.get(0).place();
    return scope.planner.intern(
        answer, place, new JobSite(scope.planner, scope.source, scope.place, changes));
  }

  Answer ask(String stage) {
    var point = new PluginPoint(catalog.slot(stage));
    if (!(point.plugin instanceof Plugin<?> plugin)) {
      throw new PluginException("a plugin asks for the stage " + stage + ", which is no stage");
    }
    Task<?> task = point.guarded(() -> plugin.plan(point));
    closed = true;
    var identity = new Job.Identity(stage, plugin.name(), code, settings, inputs, plans);
    return new Answer(identity, plugin.stage(), task, cost);
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("a point answers only while its plugin plans");
    }
  }

  /** What one plugin or component may read. */
  private class Declared implements Settings, SweepWarning.Collector {
    final Slot slot;
    final Pluggable plugin;

    /** Where what it reads is noted. */
    private final Map<String, Setting> read;

    Declared(Slot slot) {
      this(slot, code, settings);
    }

    Declared(Slot slot, Map<String, Code> used, Map<String, Setting> read) {
      this.read = read;
      this.slot = slot;
      String key = slot.key(slot.choice().name());
      String name =
          source
              .find(key, slot.choice())
              .orElseThrow(
                  () ->
                      scope.place.error(
                          slot.name() + " has several plugins and no default",
                          "choose one of " + slot.pluginNames() + " with 'plugin:'"));
      this.plugin = slot.plugin(name);
      used.put(slot.name() + "/" + name, catalog.codeOf(plugin));
      if (plugin instanceof Component) {
        read.put(key, new Setting(name, ""));
      }
    }

    @Override
    public <T> T get(Parameter<T> parameter) {
      return find(parameter).orElseThrow(() -> missing(parameter));
    }

    @Override
    public <T> Optional<T> find(Parameter<T> parameter) {
      checkOpen();
      if (!plugin.options().contains(parameter)
          && !plugin.parameters().contains(parameter)
          && !parameter.isBetweenTasks()) {
        throw new IllegalStateException("it reads " + parameter + " without declaring it");
      }
      String key = key(parameter);
      Optional<T> value = source.find(key, parameter);
      value.ifPresent(it -> read.put(key, new Reading(parameter, it).setting()));
      lastRead = source.place(key).or(() -> lastRead);
      return value;
    }

    @Override
    public void warn(String message) {
      scope.planner.warn(message);
    }

    @Override
    public void collect(SweepWarning<?> warning) {
      scope.planner.collect(warning);
    }

    /** Makes a call into the plugin, and turns what it throws into a message for the user. */
    <T> T guarded(Supplier<T> call) {
      try {
        return call.get();
      } catch (InvalidValueException e) {
        Place place = source.place(key(e.parameter())).orElse(scope.place);
        throw place.error(String.valueOf(e.getMessage()), e.cure());
      } catch (WorkflowException | PluginException e) {
        throw e;
      } catch (RuntimeException | LinkageError | StackOverflowError e) {
        throw new PluginException(
            "the plugin %s for %s, from %s, failed while it planned: %s"
                .formatted(plugin.name(), slot.name(), Catalog.originOf(plugin), e),
            e);
      }
    }

    private String key(Parameter<?> parameter) {
      return plugin.options().contains(parameter) ? slot.key(parameter.name()) : parameter.name();
    }

    private InvalidValueException missing(Parameter<?> parameter) {
      String home = plugin.options().contains(parameter) ? slot.name() : "parameters";
      return new InvalidValueException(
          parameter,
          "%s is missing, and %s needs it".formatted(parameter, slot.name()),
          "add '%s: ...' under '%s:' (%s)".formatted(parameter, home, parameter.meaning()));
    }
  }

  private final class PluginPoint extends Declared implements Point {
    PluginPoint(Slot slot) {
      super(slot);
    }

    @Override
    public <T> T get(Role<T> role) {
      return create(role, new Declared(catalog.slot(role.name())));
    }

    @Override
    public <T> Optional<String> aspectOf(
        Role<T> role, String name, Function<T, Optional<String>> aspect) {
      var unkeyed = new Declared(catalog.slot(role.name()), new TreeMap<>(), new TreeMap<>());
      Optional<String> text = aspect.apply(create(role, unkeyed));
      text.ifPresent(it -> settings.put(unkeyed.slot.key(name), new Setting(Sha256.of(it), "")));
      return text;
    }

    private <T> T create(Role<T> role, Declared declared) {
      checkOpen();
      return role.type()
          .cast(declared.guarded(() -> ((Component<?>) declared.plugin).create(declared)));
    }

    @Override
    public <A> Input<A> input(Stage<A> stage, Changes further) {
      return new JobInput<>(require(stage.name(), further), stage.reader());
    }

    @Override
    public Input<Artifact> input(String stage) {
      return new JobInput<>(require(stage, Changes.none()), artifact -> artifact);
    }

    @Override
    public Cost costOf(Stage<?> stage) {
      checkOpen();
      return scope.job(stage.name(), changes).cost();
    }

    @Override
    public <A> Subtasks<A> subtasks(Stage<A> stage, Changes example) {
      checkOpen();
      var subtasks = new SubtaskPlanner<>(stage, example, scope, source);
      scope.planner.noteUse(slot.name(), subtasks.example());
      code.putAll(subtasks.example().allCode());
      plans.add(subtasks.example().outline());
      return subtasks;
    }

    @Override
    public void expect(Cost expected) {
      checkOpen();
      cost = expected;
    }

    private Job require(String stage, Changes further) {
      checkOpen();
      Job job = scope.job(stage, further.equals(Changes.none()) ? changes : changes.and(further));
      scope.planner.noteUse(slot.name(), job);
      if (!inputs.contains(job)) {
        inputs.add(job);
      }
      return job;
    }
  }
}
