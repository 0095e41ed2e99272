package org.skerry.engine.cluster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.skerry.api.Scheduler.JobArray;
import org.skerry.provenance.Store;
import org.skerry.provenance.StoreException;

/**
 * Gathers orders into job arrays, and sees them through. One thread of its own does all of that.
 */
public final class Dispatcher implements AutoCloseable {
  private static final long TICK_NANOS = 100_000_000;

  /** Orders go out when no more have come for the first time, or have waited for the second. */
  private static final double LULL = 0.3;

  private static final double LONGEST_GATHERING = 10;
  private static final double SHORTEST_POLL = 2;
  private static final double LONGEST_POLL = 60;

  private final Store store;
  private final Cluster cluster;
  private final String host;
  private final BooleanSupplier interrupted;
  private final Consumer<String> notes;
  private final Set<String> said = new HashSet<>();
  private final Queue<Errand> arrivals = new ConcurrentLinkedQueue<>();
  private final Set<Errand> open = ConcurrentHashMap.newKeySet();
  private final List<Errand> gathered = new ArrayList<>();
  private final Flights flights;
  private final Thread thread = new Thread(this::work, "skerry-dispatcher");
  private volatile boolean closed;
  private volatile RuntimeException end = new CancellationException();
  private double gatheringSince;
  private double lastArrival;
  private double lastSubmission = now();
  private double lastCollection;
  private double lastPoll = now();

  /**
   * Looks for jobs that are under way already, and begins to take orders.
   *
   * @param interrupted once true, the jobs of this process are cancelled; otherwise they outlive it
   */
  public Dispatcher(
      Store store,
      Cluster cluster,
      String host,
      BooleanSupplier interrupted,
      Consumer<String> notes)
      throws IOException {
    this.store = store;
    this.cluster = cluster;
    this.host = host;
    this.interrupted = interrupted;
    this.notes = notes;
    this.flights = new Flights(store, cluster, gathered::add, this::noteOnce);
    flights.discover(host);
    thread.setDaemon(true);
    thread.start();
  }

  /** Has a task computed, which is expected to need so many bytes of heap and so many seconds. */
  public CompletableFuture<Receipt> send(Order order, double footprint, double seconds) {
    var errand = new Errand(order, seconds / cluster.cores(), cluster.heapFor(footprint));
    open.add(errand);
    arrivals.add(errand);
    if (closed) {
      errand.receipt.completeExceptionally(end);
    }
    return errand.receipt.whenComplete((receipt, failure) -> open.remove(errand));
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    try {
      while (!closed && !interrupted.getAsBoolean()) {
        gather();
        watch();
        LockSupport.parkNanos(TICK_NANOS);
      }
      if (interrupted.getAsBoolean()) {
        flights.cancelOwn();
      }
    } catch (IOException e) {
      notes.accept("the jobs may still be in the queue: " + StoreException.reason(e));
    } catch (RuntimeException | Error e) {
      end = new IllegalStateException("the dispatcher failed: " + e, e);
    } finally {
      closed = true;
      open.forEach(errand -> errand.receipt.completeExceptionally(end));
    }
  }

  private void gather() {
    gatheringSince = gathered.isEmpty() ? now() : gatheringSince;
    for (Errand errand = arrivals.poll(); errand != null; errand = arrivals.poll()) {
      lastArrival = now();
      if (flights.isDone(errand)) {
        errand.receipt.complete(Receipt.STORED);
      } else if (flights.join(errand)) {
        noteOnce("some tasks are in the queue already; waiting for those jobs");
      } else {
        gathered.add(errand);
      }
    }
    if (now() - lastArrival < LULL && now() - gatheringSince < LONGEST_GATHERING) {
      return;
    }
    Map<List<Object>, List<Errand>> alike =
        gathered.stream()
            .collect(
                Collectors.groupingBy(
                    it -> List.of(it.order.transcript().stage(), it.heap),
                    LinkedHashMap::new,
                    Collectors.toList()));
    gathered.clear();
    int most = cluster.queue().largestArray();
    for (List<Errand> errands : alike.values()) {
      List<List<Errand>> jobs = Errand.batched(errands, cluster.batch());
      for (int from = 0; from < jobs.size() && !interrupted.getAsBoolean(); from += most) {
        submit(jobs.subList(from, Math.min(jobs.size(), from + most)));
      }
    }
  }

  private void submit(List<List<Errand>> jobs) {
    Errand first = jobs.get(0).get(0);
    try {
      Consignment consignment =
          Consignment.create(
              store,
              host,
              jobs.stream().map(job -> job.stream().map(it -> it.order).toList()).toList());
      var command = new ArrayList<>(cluster.java());
      command.add("-Xmx" + (first.heap >> 20) + "m");
      command.addAll(cluster.worker());
      command.add(consignment.folder().toString());
      long memory = first.heap + Cluster.BESIDE_THE_HEAP;
      try {
        cluster
            .queue()
            .submit(
                new JobArray(
                    consignment.name(),
                    jobs.size(),
                    command,
                    cluster.cores(),
                    memory,
                    consignment.folder()));
      } catch (IOException e) {
        // A busy controller may take the array and still time out.
        if (cluster.queue().poll(List.of(consignment.name())).isEmpty()) {
          consignment.delete();
          throw e;
        }
      }
      flights.launched(consignment, jobs);
      lastSubmission = now();
    } catch (IOException e) {
      var refusal =
          Receipt.failed(first.order.transcript().stage() + ": " + StoreException.reason(e));
      jobs.forEach(job -> job.forEach(errand -> errand.receipt.complete(refusal)));
    }
  }

  /**
   * The longer the jobs have taken, the less often it looks; at the queue, ten times less still.
   */
  private void watch() {
    double pause = Math.max(SHORTEST_POLL, Math.min(LONGEST_POLL, (now() - lastSubmission) / 5));
    if (flights.isEmpty()) {
      lastPoll = now();
    } else if (now() - lastPoll > pause) {
      try {
        flights.poll();
      } catch (IOException e) {
        noteOnce("the queue does not answer; still waiting: " + StoreException.reason(e));
      }
      lastPoll = now();
    } else if (now() - lastCollection > pause / 10) {
      flights.collect();
      lastCollection = now();
    }
  }

  private void noteOnce(String message) {
    if (said.add(message)) {
      notes.accept(message);
    }
  }

  private static double now() {
    return System.nanoTime() / 1e9;
  }
}
