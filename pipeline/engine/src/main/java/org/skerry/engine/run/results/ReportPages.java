package org.skerry.engine.run.results;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Internal;
import org.skerry.api.Report;
import org.skerry.api.Results;
import org.skerry.api.StreamedFile;

/** What each report makes of one run. */
@Internal
public final class ReportPages {
  private final Supplier<Results> input;
  private final IdentityHashMap<Report, Map<String, ? extends StreamedFile>> drawn =
      new IdentityHashMap<>();
  private CompletableFuture<?> ahead = CompletableFuture.completedFuture(true);
  private @Nullable Results results;

  public ReportPages(Supplier<Results> input) {
    this.input = input;
  }

  /** Draws on another thread. A report that fails there is drawn again when it is asked for. */
  public void drawAhead(Collection<Report> reports) {
    ahead =
        CompletableFuture.runAsync(
                () -> reports.forEach(it -> drawn.put(it, draw(it))),
                task -> new Thread(task).start())
            .handle((done, fault) -> true);
  }

  public Map<String, ? extends StreamedFile> of(Report report) {
    ahead.join();
    Map<String, ? extends StreamedFile> pages = drawn.remove(report);
    return pages != null ? pages : draw(report);
  }

  private Map<String, ? extends StreamedFile> draw(Report report) {
    if (results == null) {
      results = input.get();
    }
    return report.stream(results);
  }
}
