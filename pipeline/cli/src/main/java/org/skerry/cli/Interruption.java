package org.skerry.cli;

import java.io.IOException;

/** On Ctrl-C, asks a run to stop, and gives it a second to tidy up. No file depends on that. */
final class Interruption {
  private static final long GRACE_MILLIS = 1000;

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
        // The hook is running. It holds the JVM for the rest of its second, or until main ends it.
      }
    }
  }

  private static void stop(Runnable cancel) {
    cancel.run();
    try {
      Thread.sleep(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
