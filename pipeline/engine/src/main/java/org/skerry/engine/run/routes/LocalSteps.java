package org.skerry.engine.run.routes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.skerry.engine.run.resources.Admission;
import org.skerry.engine.run.resources.Cores;
import org.skerry.provenance.Draft;
import org.skerry.provenance.Journal;
import org.skerry.provenance.TaskRecord;

/** The steps by which a job that the store lacks gets its result here: admit, compute, store. */
final class LocalSteps {
  private final Pass pass;
  private final Session session;
  private final Cores cores;
  private final Admission admission;
  private final Subtasking subtasking;
  private final Map<JobState, TaskContext> running = new ConcurrentHashMap<>();

  LocalSteps(Pass pass, Session session, Cores cores, Admission admission, Subtasking subtasking) {
    this.pass = pass;
    this.session = session;
    this.cores = cores;
    this.admission = admission;
    this.subtasking = subtasking;
  }

  void admit(JobState state) {
    var context = new TaskContext(state, pass, subtasking, session, cores);
    running.put(state, context);
    cores.idle(() -> context.onEnd(admission.enter(state.request)));
    if (!cores.isHeld()) {
      cores.take();
      context.onEnd(cores::give);
    }
    state.inputs.forEach(input -> context.onEnd(pass.artifact(input).pin()));
  }

  void compute(JobState state) {
    session.checkCancelled();
    TaskContext context = context(state);
    context.onEnd(session.listener().started(state.job, context::fraction));
    session.cache().findReusable(state.recipe()).ifPresentOrElse(context::copy, context::compute);
  }

  void store(JobState state) throws IOException {
    TaskContext context = context(state);
    JobEnd end = context.end();
    Draft draft = context.takeDraft();
    TaskRecord record = end.record().orElseThrow();
    Journal journal = session.journal().orElseThrow();
    Path written = journal.write(record, draft);
    pass.keep(state, record, List.of());
    pass.shelf().stock(record, draft);
    release(state);
    journal.commit(written, record);
    session.cache().made(record);
    state.end(end);
  }

  /** Gives back the core and the memory of a job, if it holds any. */
  void release(JobState state) {
    Optional.ofNullable(running.remove(state)).ifPresent(TaskContext::release);
  }

  private TaskContext context(JobState state) {
    return Objects.requireNonNull(running.get(state));
  }
}
