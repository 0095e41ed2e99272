package org.skerry.api;

import java.util.function.IntConsumer;

/** Threads, cancellation and reporting: all that an algorithm needs from its surroundings. */
public interface Workbench {

  /**
   * Runs {@code part} for 0 to {@code parts - 1}, on the caller and on whichever threads are idle,
   * and returns when all have ended. Derive {@code parts} from the problem alone and combine the
   * parts in order; then the result cannot depend on the thread count. Calls may be nested.
   */
  void inParallel(int parts, IntConsumer part);

  /**
   * Returns if the run goes on. Long loops call this several times a second.
   *
   * @throws java.util.concurrent.CancellationException if it does not
   */
  void checkCancelled();

  /** Reports the share of the work that is done, from 0 to 1. */
  void progress(double fraction);

  /** Notes a number or a word on how the work went. It is in the record but not in the digest. */
  void diagnostic(String name, Object value);

  /** Tells the user of something doubtful. It is recorded, and shown again on a cached run. */
  void warn(String message);

  /** One thread, no cancellation and no listener, for use outside a workflow. */
  static Workbench plain() {
    return new Workbench() {
      @Override
      public void inParallel(int parts, IntConsumer part) {
        for (int i = 0; i < parts; i++) {
          part.accept(i);
        }
      }

      @Override
      public void checkCancelled() {}

      @Override
      public void progress(double fraction) {}

      @Override
      public void diagnostic(String name, Object value) {}

      @Override
      public void warn(String message) {}
    };
  }
}
