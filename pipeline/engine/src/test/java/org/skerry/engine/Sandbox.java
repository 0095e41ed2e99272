package org.skerry.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.plan.Planner;
import org.skerry.engine.run.Options;
import org.skerry.engine.run.Runner;
import org.skerry.engine.workflow.Workflow;
import org.skerry.provenance.Run;
import org.skerry.provenance.Store;

/** The engine with the toy stages and a store of its own. */
final class Sandbox {
  final Toys toys = new Toys();
  final Catalog catalog = new Catalog(List.of(toys));
  final List<String> notes = new CopyOnWriteArrayList<>();
  final Store store;
  private final Path file;

  Sandbox(Path folder) {
    this.store = new Store(folder.resolve("store"));
    this.file = folder.resolve("toy.yaml");
  }

  Plan plan(byte[] workflow, String... overrides) throws IOException {
    Files.deleteIfExists(file); // Overwriting makes some file systems wait for the disk.
    Files.write(file, workflow);
    return Planner.plan(Workflow.read(file, "", List.of(overrides), catalog), catalog);
  }

  Plan plan(String workflow, String... overrides) throws IOException {
    return plan(workflow.getBytes(UTF_8), overrides);
  }

  Runner runner() {
    return new Runner(store, notes::add);
  }

  Run run(String workflow, String... overrides) throws IOException {
    return run(plan(workflow, overrides), Options.of(2));
  }

  Run run(Plan plan, Options options) throws IOException {
    toys.ran.clear();
    try (Runner runner = runner()) {
      return runner.run(plan, catalog, options, Optional.empty()).run();
    }
  }

  static List<Object> column(Run run, String name) {
    return run.table().rows().stream().map(row -> row.get(name)).toList();
  }

  static Map<String, Long> counts(Run run, String outcome) {
    return run.about().counts().get(outcome);
  }
}
