package org.skerry.acceptance;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.skerry.cli.Main;

/** The command line, with its workflow, its store and its output in one folder. */
public final class Skerry {
  /** The root of the checkout. Maven runs the tests in their module's folder. */
  public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  private final Path folder;

  public Skerry(Path folder) {
    this.folder = folder;
  }

  public Path store() {
    return folder.resolve("store");
  }

  /** Where {@link #run} puts {@code results.csv}, {@code results.h5} and the report. */
  public Path out() {
    return folder.resolve("out");
  }

  /** Writes a file beside the workflow. */
  public Path write(String name, String text) {
    try {
      Files.createDirectories(folder);
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Saves a workflow as {@code workflow.yaml}, and runs it with {@code --json}. */
  public Reply run(String workflow, String... options) {
    return run(write("workflow.yaml", workflow), options);
  }

  public Reply run(Path workflow, String... options) {
    var words = new ArrayList<>(List.of("run", workflow.toString(), "--out", out().toString()));
    words.addAll(List.of(options));
    return json(words.toArray(String[]::new));
  }

  /** Runs a command in this JVM, with {@code --json}. */
  public Reply json(String... words) {
    var all = new ArrayList<>(List.of(words));
    all.add("--json");
    return text(all.toArray(String[]::new));
  }

  /** Runs a command in this JVM, as a person would. */
  public Reply text(String... words) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status = Main.execute(withStore(words), out, err);
    return new Reply(status, out.toString(), err.toString());
  }

  /**
   * A command for a JVM of its own, working in the folder.
   *
   * @param flags for the JVM
   */
  public ProcessBuilder process(List<String> flags, String... words) {
    var line = new ArrayList<String>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    line.addAll(flags);
    line.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    line.addAll(withStore(words));
    return new ProcessBuilder(line).directory(folder.toFile());
  }

  private List<String> withStore(String... words) {
    var all = new ArrayList<>(List.of(words));
    all.addAll(List.of("--store", store().toString()));
    return all;
  }
}
