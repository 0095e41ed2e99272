package org.skerry.engine.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.cluster.Consignment;
import org.skerry.engine.cluster.Order;
import org.skerry.engine.cluster.Receipt;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Transcript;
import org.skerry.engine.run.cache.Cache;
import org.skerry.engine.run.resources.Cores;
import org.skerry.engine.run.routes.CamelRouter;
import org.skerry.engine.run.routes.JobEnd;
import org.skerry.engine.run.routes.Pass;
import org.skerry.engine.run.routes.Session;
import org.skerry.provenance.Journal;
import org.skerry.provenance.Store;
import org.skerry.provenance.TaskRecord;

/** One job on a cluster. It sends its orders through the same routes as a local run. */
public final class Worker {
  private Worker() {}

  public static void carryOut(
      Consignment consignment,
      int index,
      Store store,
      Catalog catalog,
      int threads,
      Consumer<String> notes)
      throws IOException {
    List<Order> orders = consignment.orders(index);
    Transcript.Replay replay =
        Transcript.replay(
            orders.stream().map(Order::transcript).toList(), catalog, consignment.folder());
    var jobs = new LinkedHashSet<Job>();
    replay.jobs().forEach(job -> job.addTo(jobs));
    Set<String> rerun =
        orders.stream().flatMap(it -> it.rerun().stream()).collect(Collectors.toSet());
    Map<String, Receipt> receipts = new LinkedHashMap<>();
    try (var journal = new Journal(store, Environment.host());
        var cores = new Cores(threads)) {
      var cache = new Cache(store, Optional.of(journal), rerun, Optional.empty(), false, notes);
      orders.stream().filter(Order::forced).forEach(it -> cache.force(it.key()));
      var session =
          new Session(
              threads,
              Options.heap(),
              store,
              Optional.of(journal),
              cache,
              new RunMonitor(new Progress(), new TaskCounts()),
              Environment.describe(),
              () -> false,
              Optional.empty(),
              FailureText::of,
              new ConcurrentHashMap<>());
      Pass pass;
      int passes = 0;
      do {
        try (var camel = new CamelRouter()) {
          pass = new Pass(session, List.copyOf(jobs), cores);
          pass.run(camel, replay.stages(), threads);
        }
      } while (pass.metDamage() && ++passes < Runner.MOST_PASSES);
      for (int i = 0; i < orders.size(); i++) {
        Order order = orders.get(i);
        receipts.put(order.key(), receipt(order, pass.endOf(replay.jobs().get(i)), pass, cache));
      }
      // The submitter's own claims protect these results.
      journal.withdrawClaims();
    }
    consignment.acknowledge(index, receipts);
  }

  private static Receipt receipt(Order order, JobEnd end, Pass pass, Cache cache) {
    if (end.record().isEmpty()) {
      return new Receipt(end.reason(), pass.ranOutOfMemory(), List.of());
    }
    if (!end.record().get().id().equals(order.key())) {
      String stage = order.transcript().stage();
      return new Receipt(
          stage + ": the job found another key; has a plugin changed since the run began?",
          false,
          List.of());
    }
    return new Receipt(
        "", false, end.support().stream().map(TaskRecord::id).filter(cache::isFresh).toList());
  }
}
