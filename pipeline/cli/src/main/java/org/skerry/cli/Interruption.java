package org.skerry.cli;

import java.io.IOException;

/** On Ctrl-C, asks a run to stop, and gives it a moment to tidy up. No file depends on that. */
final class Interruption {
  private static final long GRACE_MILLIS = 1500;

  interface Work<T> {
    T run() throws IOException;
  }

  private Interruption() {}

  static <T> T during(Work<T> work, Runnable cancel) throws IOException {
    var hook = new Thread(() -> stop(cancel), "skerry-interrupt");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return work.run();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException e) {
        // The hook is running. It holds the JVM for the rest of the grace, or until main ends it.
      }
    }
  }

  private static void stop(Runnable cancel) {
    // The JVM names a thread after the signal. A lost terminal must not cancel jobs on a cluster.
    if (Thread.getAllStackTraces().keySet().stream()
        .anyMatch(it -> it.getName().startsWith("SIGHUP"))) {
      return;
    }
    cancel.run();
    try {
      Thread.sleep(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
