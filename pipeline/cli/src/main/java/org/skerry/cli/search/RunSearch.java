package org.skerry.cli.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Internal;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Slot;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Names;
import org.skerry.provenance.DamagedFileException;
import org.skerry.provenance.Json;
import org.skerry.provenance.Store;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.files.RunFileReader;

/** One search of a store. It opens only the runs that their outlines do not rule out. */
@Internal
public final class RunSearch {
  private final List<RowCondition> conditions;
  private final Supplier<Catalog> catalog;
  private final Map<Path, String> faults = new ConcurrentSkipListMap<>();

  /** The conditions whose name some run knows, to tell a slip from a search in vain. */
  private final Set<RowCondition> understood = ConcurrentHashMap.newKeySet();

  /** A row must meet all the conditions. */
  public RunSearch(List<String> conditions, Supplier<Catalog> catalog) {
    this.catalog = catalog;
    this.conditions = conditions.stream().map(it -> RowCondition.parse(it, catalog)).toList();
  }

  /** The runs that have such a row, oldest first; without a condition, all of them. */
  public List<FoundRun> in(Store store) {
    var outlines = new OutlineCache(store);
    List<FoundRun> found =
        store.runFiles().parallelStream().flatMap(file -> in(file, outlines).stream()).toList();
    outlines.save();
    conditions.stream()
        .filter(it -> !understood.contains(it))
        .forEach(it -> requireDeclared(it.name()));
    return found;
  }

  /** What is wrong with each file that could not be searched. */
  public List<String> faults() {
    return List.copyOf(faults.values());
  }

  /** Whether a condition names a column. */
  public boolean isAbout(String column) {
    return conditions.stream().anyMatch(it -> it.isAbout(column));
  }

  private Optional<FoundRun> in(Path file, OutlineCache outlines) {
    try {
      RunOutline outline = outlines.of(file);
      if (conditions.isEmpty()) {
        return Optional.of(new FoundRun(outline, new Table(List.of(), List.of()), List.of()));
      }
      conditions.stream().filter(it -> outline.knows(it.name())).forEach(understood::add);
      return conditions.stream().allMatch(outline::mayMeet)
          ? RunFileReader.browse(file, run -> in(run, outline))
          : Optional.empty();
    } catch (DamagedFileException e) {
      faults.put(file, String.valueOf(e.getMessage()));
      return Optional.empty();
    } catch (NoSuchFileException e) {
      return Optional.empty(); // gc has dropped it since the folder was listed.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<FoundRun> in(RunFileReader run, RunOutline outline) throws IOException {
    Table named = run.table(it -> isAbout(it.name()));
    IntPredicate meets = row -> true;
    for (RowCondition condition : conditions) {
      meets = meets.and(test(condition, named, run));
    }
    List<Integer> rows = IntStream.range(0, named.rows().size()).filter(meets).boxed().toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Table whole = run.table(it -> true);
    return Optional.of(
        new FoundRun(
            outline,
            new Table(whole.headings(), rows.stream().map(whole.rows()::get).toList()),
            rows.stream().map(it -> it + 1).toList()));
  }

  /**
   * A parameter that has no column, as one with its default, is among the values a row has read.
   */
  private static IntPredicate test(RowCondition condition, Table named, RunFileReader run)
      throws IOException {
    for (Heading heading : named.headings()) {
      if (condition.isAbout(heading.name())) {
        return row -> condition.holds(named.rows().get(row).get(heading.name()));
      }
    }
    List<?> read = (List<?>) Json.parse(run.resolved());
    return row ->
        ((Map<?, ?>) read.get(row))
            .entrySet().stream()
                .anyMatch(
                    it ->
                        condition.isAbout(it.getKey().toString())
                            && condition.holds(it.getValue()));
  }

  /** A name that no run has may still be one that a run could have. */
  private void requireDeclared(String name) {
    Catalog plugins = catalog.get();
    var names = new TreeSet<>(List.of(Table.CASE, Table.STATUS, RowCondition.STAGES));
    names.addAll(plugins.parameterNames());
    for (Slot slot : Stream.concat(plugins.stages().stream(), plugins.roles().stream()).toList()) {
      names.add(slot.key("plugin"));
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
}
