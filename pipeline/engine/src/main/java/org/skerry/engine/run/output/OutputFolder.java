package org.skerry.engine.run.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.skerry.api.Internal;
import org.skerry.api.StreamedFile;
import org.skerry.api.StreamedText;
import org.skerry.provenance.Run;
import org.skerry.provenance.StoreException;
import org.skerry.provenance.WholeFile;

/**
 * A folder that shows one run. All that Skerry wrote there before is removed before the first new
 * file is written, so a failure halfway leaves part of the new run and nothing of the old one. A
 * file that the user added or changed stays.
 */
@Internal
public final class OutputFolder implements AutoCloseable {
  public static final String RUN_FILE = "results.h5";

  private final Path folder;
  private final Manifest manifest;
  private final Consumer<String> notes;

  /** Files that look like an earlier run's, but may be the user's. */
  private final Set<String> doubtful = new TreeSet<>();

  /** Waits until no other process writes into the folder. */
  public OutputFolder(Path folder, Consumer<String> notes) throws IOException {
    this.folder = folder;
    this.notes = notes;
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    this.manifest = new Manifest(folder);
  }

  /** Whether a name leads to a place inside whatever folder it is resolved against. */
  public static boolean isInside(String name) {
    Path path = Path.of(name).normalize();
    return path.getRoot() == null && !path.startsWith("..") && !path.toString().isEmpty();
  }

  /** Removes the overview that speaks of the run in a folder, since that is about to change. */
  public static void withdrawOverviewOf(Path run) throws IOException {
    Path named = run.toAbsolutePath().normalize();
    Path real = Files.exists(run) ? run.toRealPath() : named;
    for (Path path : new LinkedHashSet<>(List.of(named, real))) {
      Path home = path.getParent();
      String name = String.valueOf(path.getFileName());
      if (home != null
          && Files.isWritable(home)
          && (Manifest.covers(home, name) || UnlistedFiles.overviewCovers(home, name))) {
        try (var overview = new OutputFolder(home, note -> {})) {
          overview.clear(Optional.empty());
        }
      }
    }
  }

  /**
   * Removes what Skerry wrote here.
   *
   * @param source a file that the new run is read from, which must stay
   */
  public void clear(Optional<Path> source) throws IOException {
    Map<String, String> listed = manifest.files();
    Set<String> own = new LinkedHashSet<>();
    for (Map.Entry<String, String> entry : listed.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      removeUnfinished(file);
      if (Files.isRegularFile(file, NOFOLLOW_LINKS)) {
        boolean unchanged = Manifest.digestOf(file).equals(entry.getValue());
        (unchanged ? own : doubtful).add(entry.getKey());
      }
    }
    if (!own.contains(RUN_FILE)) {
      var unlisted = new UnlistedFiles(folder);
      own.addAll(unlisted.proven());
      doubtful.addAll(unlisted.suspected());
    }
    doubtful.removeAll(own);
    for (String name : own) {
      if (source.isEmpty() || !Files.isSameFile(folder.resolve(name), source.get())) {
        remove(Path.of(name));
      }
    }
    manifest.clear();
  }

  /** Notes that the pages written here speak of the runs in some subfolders. */
  public void cover(Collection<String> subfolders) throws IOException {
    for (String name : subfolders) {
      try {
        manifest.addRun(name);
      } catch (IOException e) {
        throw StoreException.at(folder, e);
      }
    }
  }

  public Path write(String name, StreamedText text) throws IOException {
    return writeBytes(name, text);
  }

  public Path writeBytes(String name, StreamedFile content) throws IOException {
    return place(
        name,
        part -> {
          try (OutputStream out = Files.newOutputStream(part)) {
            content.writeBytes(out);
          }
        });
  }

  /** Writes the run in a file as one that is complete in itself. */
  public Path writeRun(Path source) throws IOException {
    return place(RUN_FILE, part -> Run.copy(source, part));
  }

  @Override
  public void close() throws IOException {
    manifest.close();
    if (!doubtful.isEmpty()) {
      notes.accept(
          "%s also holds %s: not from this run, but kept, as it may hold your own changes"
              .formatted(folder, String.join(", ", doubtful)));
    }
  }

  /** A file is listed before it is begun, and its digest before it appears, in case of a crash. */
  private Path place(String name, WholeFile.Writer writer) throws IOException {
    Path file = folder.resolve(name);
    try {
      manifest.addFile(name, "");
      WholeFile.write(
          file,
          part -> {
            writer.writeTo(part);
            manifest.addFile(name, Manifest.digestOf(part));
          });
    } catch (IOException e) {
      throw StoreException.at(file, e);
    }
    doubtful.remove(name);
    return file;
  }

  /** Removes a file, and the subfolders that this leaves empty. */
  private void remove(Path name) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
    Path parent = name.getParent();
    if (parent != null && Files.isDirectory(folder.resolve(parent), NOFOLLOW_LINKS)) {
      try {
        remove(parent);
      } catch (DirectoryNotEmptyException e) {
        // It has other files to hold.
      }
    }
  }

  /** Removes what a killed process left of a file, under the name that {@link WholeFile} uses. */
  private static void removeUnfinished(Path file) throws IOException {
    Path parent = file.toAbsolutePath().resolveSibling("");
    if (Files.exists(file) || !Files.isDirectory(parent)) {
      return;
    }
    String part = "\\Q." + file.getFileName() + ".\\E-?[0-9]+";
    try (DirectoryStream<Path> parts =
        Files.newDirectoryStream(parent, it -> String.valueOf(it.getFileName()).matches(part))) {
      for (Path unfinished : parts) {
        Files.deleteIfExists(unfinished);
      }
    }
  }
}
