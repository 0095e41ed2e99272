package org.skerry.benchmarks.solver;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.skerry.api.Workbench;

/** A workbench with one thread or with all cores, which keeps the diagnostics. */
record Threads(boolean all, ConcurrentMap<String, Object> notes) implements Workbench {

  Threads(boolean all) {
    this(all, new ConcurrentHashMap<>());
  }

  @Override
  public void inParallel(int parts, IntConsumer part) {
    IntStream numbers = IntStream.range(0, parts);
    (all ? numbers.parallel() : numbers).forEach(part);
  }

  @Override
  public void checkCancelled() {}

  @Override
  public void progress(double fraction) {}

  @Override
  public void diagnostic(String name, Object value) {
    notes.put(name, value);
  }

  @Override
  public void warn(String message) {}
}
