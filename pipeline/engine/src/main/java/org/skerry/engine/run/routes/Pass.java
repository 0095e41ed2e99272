package org.skerry.engine.run.routes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.skerry.api.Internal;
import org.skerry.api.TaskFailure;
import org.skerry.engine.plan.Job;
import org.skerry.engine.run.cache.Cache;
import org.skerry.engine.run.resources.Admission;
import org.skerry.engine.run.resources.Cores;
import org.skerry.engine.run.routes.JobEnd.Kind;
import org.skerry.provenance.DamagedFileException;
import org.skerry.provenance.RecordPacker;
import org.skerry.provenance.Shelf;
import org.skerry.provenance.StoredArtifact;
import org.skerry.provenance.TaskRecord;

/**
 * One pass over a plan: the graph of its jobs, and which of them have ended. A run makes another
 * pass if this one {@link #metDamage} or {@link #ranOutOfMemory}.
 */
@Internal
public final class Pass {
  private final Session session;
  private final Cores cores;
  private final Shelf shelf;
  private final RecordPacker packer = new RecordPacker();
  private final Map<Job, JobState> states = new HashMap<>();
  private final AtomicInteger unsettled = new AtomicInteger();
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();
  private final List<Job> jobs;
  private final int planned;
  private volatile boolean metDamage;
  private volatile boolean ranOutOfMemory;

  /** Takes jobs that each come after their inputs. */
  public Pass(Session session, List<Job> jobs, Cores cores) {
    this.jobs = jobs;
    this.session = session;
    this.cores = cores;
    this.shelf = new Shelf(session.store(), this::damaged, cores::idle);
    for (Job job : jobs) {
      JobState state = state(job);
      for (JobState input : state.inputs) {
        input.readers.add(state);
        input.expectReaders(1);
      }
    }
    this.planned = states.size();
  }

  /**
   * Sends the plan through the routes, and returns when every job has ended.
   *
   * @param slots the most tasks that run side by side
   */
  public void run(CamelRouter camel, List<String> stages, int slots) {
    List<JobState> all = jobs.stream().map(this::state).toList();
    session.listener().begin(jobs);
    if (all.isEmpty()) {
      return;
    }
    int coordinators = session.clusterPolicy().map(it -> it.coordinatorsAmong(jobs)).orElse(0);
    var admission = new Admission(slots + coordinators, session.memory());
    var subtasking = new Subtasking(camel, cores, admission, session.clusterPolicy().isPresent());
    var local = new LocalSteps(this, session, cores, admission, subtasking);
    var cluster = new ClusterSteps(this, session, camel);
    // Twice the threads, since a consumer holds no core while it waits for the disk.
    int consumers = 2 * session.threads() + coordinators;
    unsettled.set(planned);
    camel.add(new Routes(this, local, cluster, subtasking, stages, consumers));
    camel.send(Routes.PLAN, all);
    done.join();
  }

  /** Ends one job after another from the store, and returns whether it had them all. */
  public boolean lookUpAll() {
    session.listener().begin(jobs);
    unsettled.set(planned);
    for (Job job : jobs) {
      JobState state = state(job);
      if (!endsWithoutWork(state)) {
        return false;
      }
      settle(state);
    }
    return true;
  }

  private boolean endsWithoutWork(JobState state) {
    checkInputs(state);
    try {
      if (state.isOpen()) {
        lookUp(state);
      }
    } catch (RuntimeException e) {
      // The routes will meet this fault too, and fail just this job.
      return false;
    }
    return !state.isOpen();
  }

  public JobEnd endOf(Job job) {
    return state(job).end();
  }

  /** Lets go of the graph of jobs, to make room for the writing of the run. */
  public synchronized void forgetJobs() {
    states.clear();
  }

  public Shelf shelf() {
    return shelf;
  }

  public boolean metDamage() {
    return metDamage;
  }

  public boolean ranOutOfMemory() {
    return ranOutOfMemory;
  }

  synchronized JobState state(Job job) {
    JobState state = states.get(job);
    if (state == null) {
      List<JobState> inputs = job.inputs().stream().map(this::state).toList();
      state = new JobState(job, inputs, states.size());
      states.put(job, state);
    }
    return state;
  }

  void checkInputs(JobState state) {
    session.checkCancelled();
    for (JobState input : state.inputs) {
      if (input.end().record().isEmpty() && state.isOpen()) {
        state.end(JobEnd.without(Kind.SKIPPED, input.end().reason()));
      }
    }
  }

  void lookUp(JobState state) {
    Optional<Cache.Hit> hit = session.cache().find(state.recipe());
    if (hit.isPresent()) {
      keep(state, hit.get().record(), hit.get().support());
      state.end(JobEnd.with(Kind.CACHED, hit.get().record(), hit.get().support()));
    } else if (session.cache().isOnlySource()) {
      state.end(JobEnd.without(Kind.SKIPPED, JobEnd.NOT_COMPUTED));
    } else {
      Optional.ofNullable(session.lastingFailures().get(state.job)).ifPresent(state::end);
    }
  }

  /** Whether a running task asked for a job that the plan does not have. */
  boolean isSubtask(JobState state) {
    return state.rank() >= planned;
  }

  /** Keeps a result at hand until the job's last reader has ended, and then packs its record. */
  void keep(JobState state, TaskRecord record, List<TaskRecord> support) {
    Runnable release = shelf.of(record).await();
    state.keep(
        () -> {
          release.run();
          packer.pack(record);
          support.forEach(packer::pack);
        });
  }

  StoredArtifact artifact(JobState state) {
    return shelf.of(state.record());
  }

  void fail(JobState state, Throwable cause) {
    if (cause instanceof CancellationException && session.isCancelled()) {
      abort(cause);
      state.end(JobEnd.without(Kind.SKIPPED, "interrupted"));
      return;
    }
    if (cause instanceof OutOfMemoryError) {
      ranOutOfMemory = true;
    }
    String reason = session.failureText().apply(state.job, cause);
    state.end(JobEnd.without(Kind.FAILED, state.job + ": " + reason));
    if (cause instanceof TaskFailure && !metDamage && !ranOutOfMemory) {
      session.lastingFailures().put(state.job, state.end());
    }
  }

  void refuse(JobState state) {
    fail(state, new IllegalStateException("no example of a subtask needs this stage"));
  }

  /** Makes the end of a job known, and lets go of the results that no other job waits to read. */
  void settle(JobState state) {
    session.listener().ended(state.job, state.end(), isSubtask(state));
    state.settle();
    state.expectReaders(-1);
    if (!isSubtask(state)) {
      state.inputs.forEach(input -> input.expectReaders(-1));
      if (unsettled.decrementAndGet() == 0) {
        done.complete(true);
      }
    }
  }

  void abort(Throwable cause) {
    done.completeExceptionally(cause);
  }

  private void damaged(TaskRecord record, DamagedFileException damage) {
    metDamage = true;
    session.cache().setAside(record.id(), damage);
  }
}
