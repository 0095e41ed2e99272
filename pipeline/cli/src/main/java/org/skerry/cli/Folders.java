package org.skerry.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds out before the work, and not after it, whether its results can be written. */
final class Folders {
  static final Path RESULTS = Path.of("results");

  private static final int LONGEST_NAME = 60;

  private Folders() {}

  /**
   * The folder that was asked for, or else one named after the workflow, inside {@code results}.
   */
  static Path output(@Nullable Path asked, String workflow) {
    Path folder = asked == null ? named(RESULTS, workflow) : asked;
    checkWritable(folder, "the output");
    return folder;
  }

  /** A folder inside another, with as much of a workflow's name as a path can hold. */
  static Path named(Path parent, String workflow) {
    String name = workflow.substring(0, Math.min(LONGEST_NAME, workflow.length()));
    name = name.replaceAll("[\\p{Cc}\\p{Cs}/\\\\:*?\"<>|]|^[.-]|^$", "_");
    try {
      return parent.resolve(name);
    } catch (InvalidPathException e) {
      return parent.resolve(name.replaceAll("[^ -~]", "_")); // The locale is ASCII.
    }
  }

  /** Removes a folder of this process's own making, as far as it can. */
  static void delete(Path folder) {
    File[] inside = folder.toFile().listFiles();
    for (File file : inside == null ? new File[0] : inside) {
      delete(file.toPath());
    }
    boolean unused = folder.toFile().delete();
  }

  static void checkWritable(Path folder, String what) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new UsageException(
          "%s cannot go into %s: %s is %s"
              .formatted(
                  what, folder, existing, Files.isDirectory(existing) ? "read-only" : "a file"));
    }
  }
}
