package org.skerry.cli.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Internal;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Slot;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Names;
import org.skerry.provenance.DamagedFileException;
import org.skerry.provenance.Json;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.files.RunFileReader;

/** One search of a store. It reads only the columns that it needs, and none of the tasks. */
@Internal
public final class RunSearch {
  private static final String STAGES = "stages";

  private final List<RowCondition> conditions;
  private final Supplier<Catalog> catalog;
  private final Map<Path, String> faults = new ConcurrentSkipListMap<>();

  /** Every column and parameter that some run has, to tell a slip from a search in vain. */
  private final Set<String> known = ConcurrentHashMap.newKeySet();

  /** A row must meet all the conditions. */
  public RunSearch(List<String> conditions, Supplier<Catalog> catalog) {
    this.catalog = catalog;
    this.conditions = conditions.stream().map(it -> RowCondition.parse(it, catalog)).toList();
  }

  /** The runs that have such a row, in the order of their files. */
  public List<FoundRun> in(List<Path> files) {
    List<FoundRun> found = files.parallelStream().map(this::in).flatMap(Optional::stream).toList();
    conditions.stream()
        .map(RowCondition::name)
        .filter(name -> Spelling.find(name, known).isEmpty())
        .forEach(this::requireDeclared);
    return found;
  }

  /** A name that no run has may still be one that a run could have. */
  private void requireDeclared(String name) {
    Catalog plugins = catalog.get();
    var names = new TreeSet<>(known);
    names.addAll(List.of(Table.CASE, Table.STATUS, STAGES));
    names.addAll(plugins.parameterNames());
    for (Slot slot : Stream.concat(plugins.stages().stream(), plugins.roles().stream()).toList()) {
      slot.optionNames().forEach(option -> names.add(slot.key(option)));
      slot.stage().ifPresent(stage -> stage.columns().forEach(it -> names.add(it.name())));
    }
    if (Spelling.find(name, names).isEmpty()) {
      throw RowCondition.PLACE.error(
          "no run has a parameter or a column '" + name + "'",
          Names.nearest(name, names).map(it -> "did you mean '" + it + "'? ").orElse("")
              + "'skerry plugins' lists those of each stage");
    }
  }

  /** What is wrong with each file that could not be searched. */
  public List<String> faults() {
    return List.copyOf(faults.values());
  }

  /** Whether a condition names a column. */
  public boolean isAbout(String column) {
    return conditions.stream().anyMatch(it -> it.isAbout(column));
  }

  private Optional<FoundRun> in(Path file) {
    try {
      return RunFileReader.browse(file, this::in);
    } catch (DamagedFileException e) {
      faults.put(file, String.valueOf(e.getMessage()));
      return Optional.empty();
    } catch (NoSuchFileException e) {
      return Optional.empty(); // gc has dropped it since the folder was listed.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<FoundRun> in(RunFileReader run) throws IOException {
    Table head = run.table(it -> it.part() == Table.Part.POINT || isAbout(it.name()));
    if (conditions.isEmpty()) {
      return Optional.of(
          new FoundRun(
              run.summary(), parameters(head), new Table(List.of(), List.of()), List.of()));
    }
    known.addAll(run.columnNames());
    IntPredicate meets = row -> true;
    for (RowCondition condition : conditions) {
      meets = meets.and(test(condition, head, run));
    }
    List<Integer> rows = IntStream.range(0, head.rows().size()).filter(meets).boxed().toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Table whole = run.table(it -> true);
    return Optional.of(
        new FoundRun(
            run.summary(),
            parameters(head),
            new Table(whole.headings(), rows.stream().map(whole.rows()::get).toList()),
            rows.stream().map(it -> it + 1).toList()));
  }

  /**
   * A parameter that has no column, as one with its default, is among the values a row has read.
   */
  private IntPredicate test(RowCondition condition, Table head, RunFileReader run)
      throws IOException {
    for (Heading heading : head.headings()) {
      if (condition.isAbout(heading.name())) {
        return row -> condition.holds(head.rows().get(row).get(heading.name()));
      }
    }
    List<?> read = (List<?>) Json.parse(run.resolved());
    List<String> names =
        read.stream()
            .flatMap(it -> ((Map<?, ?>) it).keySet().stream())
            .map(String::valueOf)
            .distinct()
            .toList();
    known.addAll(names);
    Optional<String> name = Spelling.find(condition.name(), names);
    return row ->
        name.isPresent() && holdsIfRead(condition, ((Map<?, ?>) read.get(row)).get(name.get()));
  }

  /** Of the row's stages, which are a list, one must be the one that is named. */
  private static boolean holdsIfRead(RowCondition condition, @Nullable Object value) {
    if (value instanceof List<?> items && condition.isAbout(STAGES)) {
      return condition.operator().equals("!=")
          ? items.stream().allMatch(condition::holds)
          : items.stream().anyMatch(condition::holds);
    }
    return value != null && condition.holds(value);
  }

  private static Map<Heading, List<Object>> parameters(Table table) {
    var parameters = new LinkedHashMap<Heading, List<Object>>();
    for (Heading heading : table.headings(Table.Part.POINT)) {
      List<Object> values =
          table.rows().stream()
              .map(row -> row.get(heading.name()))
              .filter(Objects::nonNull)
              .distinct()
              .toList();
      if (!values.isEmpty()) {
        parameters.put(heading, values);
      }
    }
    return parameters;
  }
}
