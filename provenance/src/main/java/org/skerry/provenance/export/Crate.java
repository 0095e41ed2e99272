package org.skerry.provenance.export;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.skerry.provenance.Json;
import org.skerry.provenance.Lineage;
import org.skerry.provenance.Origin;
import org.skerry.provenance.Run;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.TaskRecord;
import org.skerry.provenance.WholeFile;

/**
 * A run as a Provenance Run Crate, version 0.5. It holds the workflow, its files and its results;
 * the files of the tasks are described but stay in the store.
 */
public final class Crate {
  private static final String METADATA = "ro-crate-metadata.json";
  private static final String WORKFLOW = "workflow.yaml";
  private static final String ROOT = "./";
  private static final String RUN = "#run";
  private static final String ORGANIZE = "#organize";
  private static final String WORKFLOW_PROFILE =
      "https://w3id.org/workflowhub/workflow-ro-crate/1.0";

  private final Map<String, Map<String, Object>> graph = new LinkedHashMap<>();
  private final Map<List<String>, Set<String>> links = new LinkedHashMap<>();
  private final Path folder;

  private Crate(Path folder) {
    this.folder = folder;
  }

  /** Writes the crate of the run in {@code file} into a folder. */
  public static void write(Path file, Path folder) throws IOException {
    Run run = Run.read(file);
    var crate = new Crate(folder);
    crate.root(Run.summarize(file).id(), run.about());
    crate.execution(run);
    crate.files(file, run);
    var lineage = new Lineage(run.tasks());
    run.tasks().forEach(task -> crate.task(task, lineage));
    WholeFile.write(folder.resolve(METADATA), Json.indented(crate.document()) + "\n");
  }

  private void root(String id, Run.About about) {
    add(METADATA, "CreativeWork", "about", to(ROOT));
    link(METADATA, "conformsTo", "https://w3id.org/ro/crate/1.1");
    link(METADATA, "conformsTo", WORKFLOW_PROFILE);
    Map<String, Object> root = add(ROOT, "Dataset", "name", about.name(), "identifier", id);
    root.put("description", "A run of the Skerry workflow " + about.name());
    root.put("datePublished", about.finished().toString());
    root.put("license", "Not stated; ask the author of the run");
    root.put("mainEntity", to(WORKFLOW));
    profile("https://w3id.org/ro/wfrun/process/0.5", "Process Run Crate", "0.5");
    profile("https://w3id.org/ro/wfrun/workflow/0.5", "Workflow Run Crate", "0.5");
    profile("https://w3id.org/ro/wfrun/provenance/0.5", "Provenance Run Crate", "0.5");
    profile(WORKFLOW_PROFILE, "Workflow RO-Crate", "1.0");
  }

  private void profile(String id, String name, String version) {
    add(id, "CreativeWork", "name", name, "version", version);
    link(ROOT, "conformsTo", id);
  }

  private void execution(Run run) {
    Run.About about = run.about();
    String version = about.environment().getOrDefault("skerry", "");
    List<String> types = List.of("File", "SoftwareSourceCode", "ComputationalWorkflow", "HowTo");
    add(WORKFLOW, types, "name", about.name(), "programmingLanguage", to("#language"));
    add("#language", "ComputerLanguage", "name", "Skerry workflow", "version", version);
    add("#skerry", "SoftwareApplication", "name", "Skerry", "softwareVersion", version)
        .put("description", Json.compact(about.environment()));
    String status = about.status().equals(Run.FAILED) ? "Failed" : "Completed";
    action(RUN, "Run of " + about.name(), WORKFLOW, about.started(), about.finished())
        .put("actionStatus", to("http://schema.org/" + status + "ActionStatus"));
    add(ORGANIZE, "OrganizeAction", "instrument", to("#skerry"), "result", to(RUN))
        .put("name", "Run of Skerry");
    if (!run.source().profile().isEmpty()) {
      add("#profile", "PropertyValue", "name", "--profile", "value", run.source().profile());
      link(RUN, "object", "#profile");
    }
    List<String> overrides = run.source().overrides();
    for (int i = 0; i < overrides.size(); i++) {
      add("#set-" + i, "PropertyValue", "name", "--set", "value", overrides.get(i));
      link(RUN, "object", "#set-" + i);
    }
  }

  private void files(Path file, Run run) throws IOException {
    file(WORKFLOW, "application/yaml", it -> Files.writeString(it, run.source().typed()));
    file("results.csv", "text/csv", it -> Files.writeString(it, run.table().toCsv()));
    file("results.h5", "application/x-hdf5", it -> Files.copy(file, it, REPLACE_EXISTING));
    link(RUN, "result", "results.csv");
    link(RUN, "result", "results.h5");
    for (Run.Attachment input : run.source().files()) {
      // The user's name for it is not trusted as a path.
      String id = (input.bytes().isPresent() ? "inputs/" : "#input-") + Sha256.of(input.name());
      add(id, "File", "alternateName", input.name(), "sha256", input.sha256());
      if (input.bytes().isPresent()) {
        file(id, "application/octet-stream", it -> Files.write(it, input.bytes().get()));
      }
      link(RUN, "object", id);
    }
  }

  private void file(String name, String format, WholeFile.Writer writer) throws IOException {
    Path written = WholeFile.write(folder.resolve(name), writer);
    add(name, "File", "name", name)
        .putAll(Json.object("encodingFormat", format, "contentSize", "" + Files.size(written)));
    link(ROOT, "hasPart", name);
  }

  private void task(TaskRecord task, Lineage lineage) {
    String name = task.stage() + "/" + task.recipe().plugin();
    Origin origin = task.origin();
    String code =
        origin.reuse().map(Origin.Reuse::code).orElse(task.recipe().code()).getOrDefault(name, "");
    String suffix = task.stage() + "-" + Sha256.brief(Sha256.of(name + code));
    String tool = "#tool-" + suffix;
    String step = "#step-" + suffix;
    String control = "#control-" + suffix;
    add(tool, "SoftwareApplication", "name", name, "softwareVersion", code);
    add(step, "HowToStep", "name", task.stage(), "workExample", to(tool));
    add(control, "ControlAction", "name", "Orchestration of " + name, "instrument", to(step));
    link(WORKFLOW, "hasPart", tool);
    link(WORKFLOW, "step", step);
    link(ORGANIZE, "object", control);

    String id = "#task-" + task.id();
    String result = "#result-" + task.id();
    Map<String, Object> action =
        action(id, task.toString(), tool, origin.started(), origin.finished());
    origin.reuse().ifPresent(it -> action.put("description", "Taken over from run " + it.run()));
    add(result, "File", "name", "result of " + task, "identifier", task.digest());
    link(control, "object", id);
    link(id, "result", result);
    lineage.inputsOf(task).forEach(input -> link(id, "object", "#result-" + input.id()));
    task.recipe()
        .parameters()
        .forEach(
            (parameter, setting) -> {
              String value = "#value-" + Sha256.brief(Sha256.of(parameter + " " + setting));
              Map<String, Object> entity =
                  add(
                      value,
                      "PropertyValue",
                      "name",
                      parameter,
                      "value",
                      Json.plain(setting.value()));
              if (!setting.unit().isEmpty()) {
                entity.put("unitText", setting.unit());
              }
              link(id, "object", value);
            });
  }

  private Map<String, Object> action(
      String id, String name, String tool, Instant start, Instant end) {
    Map<String, Object> action = add(id, "CreateAction", "name", name, "instrument", to(tool));
    action.putAll(Json.object("startTime", start.toString(), "endTime", end.toString()));
    link(ROOT, "mentions", id);
    return action;
  }

  /** The entity with this ID, which is added if it is new. */
  private Map<String, Object> add(String id, Object type, Object... properties) {
    return graph.computeIfAbsent(
        id,
        absent -> {
          Map<String, Object> entity = Json.object("@id", id, "@type", type);
          entity.putAll(Json.object(properties));
          return entity;
        });
  }

  private void link(String from, String property, String to) {
    links.computeIfAbsent(List.of(from, property), it -> new LinkedHashSet<>()).add(to);
  }

  private Map<String, Object> document() {
    links.forEach(
        (end, targets) ->
            add(end.get(0), "Thing").put(end.get(1), targets.stream().map(Crate::to).toList()));
    List<String> context =
        List.of(
            "https://w3id.org/ro/crate/1.1/context",
            "https://w3id.org/ro/terms/workflow-run/context");
    return Json.object("@context", context, "@graph", new ArrayList<>(graph.values()));
  }

  private static Map<String, Object> to(String id) {
    return Json.object("@id", id);
  }
}
