package org.skerry.engine.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Encodings;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Spelling;
import org.skerry.provenance.Run;
import org.skerry.provenance.StoreException;

/** A workflow whose keys and values have been checked. */
public final class Workflow {
  public static final String DERIVED = "derived";
  public static final String SUMMARIES = "summaries";
  public static final String CHECKS = "checks";
  public static final String PLOTS = "plots";
  @Internal public static final String FORMATS = "formats";
  @Internal public static final String FIT = "fit";
  @Internal public static final String UNCERTAIN = "uncertain";

  private final Path file;
  private final String typed;
  private final List<String> profiles;
  private final Optional<Profile> profile;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> overrides;
  private final Attachments attachments;
  private final Values values;
  private final Map<String, List<Parameter<?>>> settable;
  private final List<Case> cases;
  private final Case common;
  private final InexactNumbers inexact;
  private final String name;
  private final Map<String, Node.Entry> sections;
  private final List<Derived> derived;

  private Workflow(
      Path file,
      String typed,
      String profile,
      List<String> overrides,
      List<Run.Attachment> kept,
      Catalog catalog) {
    this.file = file;
    this.typed = typed;
    this.overrides = List.copyOf(overrides);
    this.attachments = new Attachments(file, kept);
    this.values = new Values(attachments);
    this.settable = catalog.settable();
    Syntax syntax = Yaml.file(typed, file.toString());
    Map<String, Profile> offered = Profile.all(syntax.node());
    this.profiles = List.copyOf(offered.keySet());
    this.profile = Spelling.find(profile, profiles).map(offered::get);
    if (this.profile.isPresent()) {
      Profile chosen = this.profile.get();
      chosen.applyTo(syntax);
      if (!chosen.leavesOut().isEmpty()) {
        warnings.add("the profile " + chosen.name() + " leaves out: " + chosen.leavesOut());
      }
    } else if (!profile.isEmpty()) {
      warnings.add(
          "there is no profile "
              + Names.quote(profile)
              + " in "
              + file.getFileName()
              + ", so it runs in full");
    }
    for (String assignment : overrides) {
      Overrides.apply(syntax, assignment);
    }
    Node root = syntax.node();
    List<Case> listed = Cases.read(root, catalog, values);
    this.sections = root.entries("a workflow", "");
    this.common = Cases.common(root, catalog, values);
    this.inexact =
        new InexactNumbers(section(FIT), section(UNCERTAIN), common, listed, catalog, values);
    this.cases = inexact.cases;
    this.derived = Derived.all(section(DERIVED), catalog, values);
    Node.Entry named = sections.get(Cases.NAME);
    this.name =
        named == null
            ? String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")
            : named.value().text(Cases.NAME);
  }

  /**
   * Reads a file, and applies a profile and then each {@code --set} to it.
   *
   * @param profile empty for none; a workflow that lacks it stays as it is
   * @throws WorkflowException if it is wrong
   */
  public static Workflow read(Path file, String profile, List<String> overrides, Catalog catalog) {
    return read(file, () -> Files.newInputStream(file), profile, overrides, catalog);
  }

  /** Where the text of a workflow comes from. */
  @Internal
  public interface Bytes {
    InputStream open() throws IOException;
  }

  /** The same for a text from elsewhere, which stands in for a file. */
  @Internal
  public static Workflow read(
      Path file, Bytes text, String profile, List<String> overrides, Catalog catalog) {
    Place place = Place.of(file.toString());
    byte[] bytes;
    try (InputStream in = text.open()) {
      bytes = in.readNBytes(Limits.FILE_BYTES + 1);
    } catch (IOException e) {
      throw place.error(
          "cannot read the workflow: " + StoreException.reason(e), "give the path of a YAML file");
    }
    if (bytes.length > Limits.FILE_BYTES) {
      throw place.error(
          "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB",
          "check that it is a workflow, and write long sweeps as ranges");
    }
    return new Workflow(file, Encodings.decode(bytes), profile, overrides, List.of(), catalog);
  }

  /** The workflow of an earlier run, with the files that it read, and further overrides. */
  public static Workflow of(Run.Source source, List<String> overrides, Catalog catalog) {
    var all = new ArrayList<>(source.overrides());
    all.addAll(overrides);
    return new Workflow(
        Path.of(source.path()), source.typed(), source.profile(), all, source.files(), catalog);
  }

  public String name() {
    return name;
  }

  /** The names of all its profiles. */
  public List<String> profiles() {
    return profiles;
  }

  public List<String> warnings() {
    return warnings;
  }

  public List<Case> cases() {
    return cases;
  }

  public List<Derived> derived() {
    return derived;
  }

  /** What stands under a top-level key, which may be nothing. */
  public Node section(String key) {
    Node.Entry entry = sections.get(key);
    return entry == null ? new Node.Scalar("", false, Place.of(file.toString())) : entry.value();
  }

  /** Whether it has a fit, or parameters with given errors. */
  @Internal
  public boolean hasUncertainParameters() {
    return fit().isPresent() || !uncertain().isEmpty();
  }

  @Internal
  public Optional<FitRequest> fit() {
    return inexact.fit;
  }

  /** Whether it lists no stage, so that its parameters are only those of its fit's data. */
  @Internal
  public boolean onlyFits() {
    return cases.get(0).stages().isEmpty();
  }

  @Internal
  public List<GivenError> uncertain() {
    return inexact.uncertain;
  }

  /** What it sets outside its cases. */
  @Internal
  public Case common() {
    return common;
  }

  /** As {@link Catalog#settable}. */
  @Internal
  public Map<String, List<Parameter<?>>> settable() {
    return settable;
  }

  public Values values() {
    return values;
  }

  /** Every parameter and option that is set, in order, with the first place that sets it. */
  public Map<String, Place> given() {
    var given = new LinkedHashMap<String, Place>();
    cases.forEach(it -> it.sweeps().forEach((key, sweep) -> given.putIfAbsent(key, sweep.place())));
    return given;
  }

  /** Whether some case gives a list or a range for a parameter or an option. */
  public boolean sweeps(String key) {
    return cases.stream().map(it -> it.sweeps().get(key)).anyMatch(it -> it != null && it.isList());
  }

  /** What a run keeps of this workflow. */
  public Run.Source source(String resolved) {
    String path = file.toAbsolutePath().normalize().toString();
    return new Run.Source(
        path, typed, profile.map(Profile::name).orElse(""), overrides, resolved, attachments.all());
  }
}
