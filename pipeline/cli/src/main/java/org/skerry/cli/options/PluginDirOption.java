package org.skerry.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Internal;
import org.skerry.engine.catalog.Catalog;
import picocli.CommandLine.Option;

/** The option of every command that needs the plugins. */
@Internal
public final class PluginDirOption {
  private static final String NAME = "--plugin-dir";

  /** The built-in plugins, while they are loaded ahead. */
  private static final AtomicReference<@Nullable CompletableFuture<Catalog>> AHEAD =
      new AtomicReference<>();

  @Option(
      names = NAME,
      order = 96,
      paramLabel = "DIR",
      description = "Load the plugins in this folder's jars too.")
  private List<Path> folders = new ArrayList<>();

  /** This option, for a process in another folder. */
  List<String> asArguments() {
    return folders.stream().map(it -> NAME + "=" + it.toAbsolutePath()).toList();
  }

  /** Begins to load the plugins of a run, on another thread, before its arguments are parsed. */
  public static void loadAhead(List<String> arguments) {
    if (arguments.indexOf("run") == 0 && arguments.stream().noneMatch(it -> it.startsWith(NAME))) {
      AHEAD.set(
          CompletableFuture.supplyAsync(
              () -> Catalog.load(List.of()), task -> new Thread(task).start()));
    }
  }

  public Catalog load() {
    CompletableFuture<Catalog> ahead = AHEAD.getAndSet(null);
    // A failure is met again on this thread, where it is reported.
    return ahead != null && folders.isEmpty() && ahead.handle((it, fault) -> fault == null).join()
        ? ahead.join()
        : Catalog.load(folders);
  }
}
