package org.skerry.engine.run;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.skerry.engine.plan.Plan;
import org.skerry.provenance.Journal;
import org.skerry.provenance.Store;

/** What all passes over a plan have in common. */
record Session(
    Plan plan,
    Options options,
    Store store,
    Journal journal,
    Cache cache,
    Tally tally,
    Progress progress,
    Map<String, String> environment,
    BooleanSupplier cancelled) {

  Session with(Plan further) {
    return new Session(
        further, options, store, journal, cache, tally, progress, environment, cancelled);
  }

  boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
