package org.skerry.cli;

/** On Ctrl-C, asks a run to stop, and gives it a second to tidy up. No file depends on that. */
final class Interruption implements AutoCloseable {
  private static final long GRACE_MILLIS = 1000;

  private final Thread hook;

  Interruption(Runnable cancel) {
    this.hook = new Thread(() -> stop(cancel), "skerry-interrupt");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void stop(Runnable cancel) {
    cancel.run();
    try {
      Thread.sleep(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running. It holds the JVM for the rest of its second, or until main ends it.
    }
  }
}
