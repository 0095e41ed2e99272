package org.skerry.engine.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Changes;
import org.skerry.api.Context;
import org.skerry.api.Input;
import org.skerry.api.Stage;
import org.skerry.api.Subtasks;
import org.skerry.api.TaskFailure;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.JobInput;
import org.skerry.engine.plan.SubtaskPlanner;
import org.skerry.engine.run.Ticket.End;
import org.skerry.provenance.Draft;
import org.skerry.provenance.Origin;
import org.skerry.provenance.Reference;
import org.skerry.provenance.TaskRecord;

/** The making of one result, and the {@link Context} that its task sees meanwhile. */
final class Attempt implements Context {
  private final Ticket ticket;
  private final Steps steps;
  private final Session session;
  private final Cores cores;

  private final Deque<Runnable> held = new ConcurrentLinkedDeque<>();
  private final Map<String, Object> diagnostics = Collections.synchronizedMap(new TreeMap<>());
  private final Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
  private final Set<Reference> subtasks = new LinkedHashSet<>();
  private final Set<Ticket> needed = new LinkedHashSet<>();
  private volatile double fraction;
  private @Nullable Draft draft;
  private @Nullable End end;

  Attempt(Ticket ticket, Steps steps, Session session, Cores cores) {
    this.ticket = ticket;
    this.steps = steps;
    this.session = session;
    this.cores = cores;
  }

  /** Notes something to be let go when the attempt ends, in whatever way. */
  void onEnd(Runnable release) {
    held.push(release);
  }

  void release() {
    held.forEach(Runnable::run);
  }

  void compute() {
    Instant started = Instant.now();
    long start = System.nanoTime();
    var output = new Draft();
    write(ticket.job.stage(), ticket.job.task().run(this), output);
    var support = new TreeMap<String, TaskRecord>();
    for (Ticket subtask : needed) {
      if (!subtask.isOpen()) {
        subtask.end().record().ifPresent(it -> support.put(it.id(), it));
        subtask.end().support().forEach(it -> support.put(it.id(), it));
      }
    }
    var further = new TreeSet<>(support.keySet());
    subtasks.forEach(it -> further.remove(it.task()));
    var origin =
        new Origin(
            started,
            Math.rint((System.nanoTime() - start) / 1e3) / 1e6,
            session.environment(),
            ticket.job.libraries(),
            new TreeMap<>(diagnostics),
            List.copyOf(warnings),
            List.copyOf(subtasks),
            List.copyOf(further),
            Optional.empty());
    finish(Outcome.COMPUTED, output, origin, List.copyOf(support.values()));
  }

  /** Takes over a result that other code computed. */
  void copy(Cache.Hit old) {
    Origin origin = old.record().origin().reusedFrom(session.cache().reusedRun(), old.record());
    finish(Outcome.REUSED, Draft.copyOf(steps.shelf().of(old.record())), origin, old.support());
  }

  End end() {
    return Objects.requireNonNull(end);
  }

  Draft takeDraft() {
    Draft taken = Objects.requireNonNull(draft);
    draft = null;
    return taken;
  }

  double fraction() {
    return fraction;
  }

  @Override
  public <A> A get(Input<A> input) {
    if (!(input instanceof JobInput<A> planned) || !ticket.job.inputs().contains(planned.job())) {
      throw new IllegalArgumentException("this input was not asked for when the task was planned");
    }
    return planned.reader().apply(steps.artifact(steps.ticket(planned.job())));
  }

  @Override
  public <A> List<A> run(Subtasks<A> kind, List<Changes> points) {
    checkCancelled();
    List<Job> jobs = points.stream().map(((SubtaskPlanner<A>) kind)::job).toList();
    var behind = new LinkedHashSet<Ticket>();
    for (Job job : jobs) {
      if (job.absence().isPresent()) {
        throw new TaskFailure(job.absence().get());
      }
      need(steps.ticket(job), behind);
    }
    steps.runSubtasks(jobs, behind);
    checkCancelled();
    var results = new ArrayList<A>();
    for (Job job : jobs) {
      Ticket subtask = steps.ticket(job);
      if (subtask.end().record().isEmpty()) {
        throw new TaskFailure(subtask.end().reason());
      }
      synchronized (this) {
        subtasks.add(subtask.record().reference());
      }
      results.add(kind.stage().reader().apply(steps.artifact(subtask)));
    }
    return results;
  }

  /** This task counts as a reader of all that is behind a subtask, which the next one may share. */
  private synchronized void need(Ticket subtask, Set<Ticket> behind) {
    boolean first = needed.add(subtask);
    if (first) {
      subtask.expectReaders(1);
      onEnd(() -> subtask.expectReaders(-1));
    }
    if ((first || !subtask.isSettled()) && behind.add(subtask)) {
      subtask.inputs.forEach(input -> need(input, behind));
    }
  }

  @Override
  public void inParallel(int parts, IntConsumer part) {
    cores.inParallel(parts, part);
  }

  @Override
  public void checkCancelled() {
    session.checkCancelled();
  }

  @Override
  public void progress(double share) {
    fraction = share > 0 ? Math.min(1, share) : 0;
  }

  @Override
  public void diagnostic(String name, Object value) {
    Object plain;
    if (value instanceof Integer || value instanceof Long) {
      plain = ((Number) value).longValue();
    } else if (value instanceof Number number) {
      plain = number.doubleValue();
    } else {
      plain = value instanceof Boolean ? value : value.toString();
    }
    diagnostics.put(name, plain);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  private void finish(Outcome outcome, Draft output, Origin origin, List<TaskRecord> support) {
    draft = output;
    end = End.with(outcome, new TaskRecord(ticket.recipe(), output.content(), origin), support);
  }

  @SuppressWarnings("unchecked") // a job's task and stage come from one plugin
  private static <A> void write(Stage<A> stage, Object result, Draft output) {
    stage.writer().accept((A) result, output);
  }
}
