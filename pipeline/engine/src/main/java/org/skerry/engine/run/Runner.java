package org.skerry.engine.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Internal;
import org.skerry.engine.analysis.Analysis;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.cluster.Cluster;
import org.skerry.engine.cluster.Dispatcher;
import org.skerry.engine.fit.Calibration;
import org.skerry.engine.fit.Calibrator;
import org.skerry.engine.fit.Intervals;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.run.cache.Cache;
import org.skerry.engine.run.output.OutputFolder;
import org.skerry.engine.run.resources.Cores;
import org.skerry.engine.run.results.TableBuilder;
import org.skerry.engine.run.routes.CamelRouter;
import org.skerry.engine.run.routes.ClusterPolicy;
import org.skerry.engine.run.routes.JobEnd;
import org.skerry.engine.run.routes.Pass;
import org.skerry.engine.run.routes.Session;
import org.skerry.engine.workflow.WorkflowException;
import org.skerry.provenance.Journal;
import org.skerry.provenance.Run;
import org.skerry.provenance.Store;

/** Runs a plan against a store, and records the run. */
public final class Runner implements AutoCloseable {
  /** Each pass finds at least one more damaged file, so this only guards against a failing disk. */
  static final int MOST_PASSES = 20;

  private static final String FIT_UNFORESEEN =
      "the forecast has only the next evaluation of the fit, and the rows at its starting values;"
          + " a fit takes some 10 to 20 evaluations, and the intervals take each row about three"
          + " more times for each parameter";
  private static final String INTERVALS_UNFORESEEN =
      "the forecast has only the next round of the intervals; a row may need a few more points, or"
          + " up to 512 if it is far from linear in the parameters";

  /** A recorded run. */
  public record Finished(String id, Path file, Run run, Outputs outputs) {
    public boolean succeeded() {
      return !run.about().status().equals(Run.FAILED) && outputs.faults().isEmpty();
    }
  }

  private final Store store;
  private final Consumer<String> notes;
  private final Progress progress = new Progress();
  private @Nullable CompletableFuture<CamelRouter> warm;
  private Optional<Cluster> cluster = Optional.empty();
  private boolean underOverview;
  private Optional<Runnable> ifWorkIsLeft = Optional.empty();
  private volatile boolean cancelled;

  /**
   * Prepares to run.
   *
   * @param notes told at once of what the user should know, such as a damaged file
   */
  public Runner(Store store, Consumer<String> notes) {
    this.store = store;
    this.notes = notes;
  }

  /** Starts Camel on another thread, while the caller loads the plugins and plans. */
  public void warmUp() {
    warm = CompletableFuture.supplyAsync(CamelRouter::new, task -> new Thread(task).start());
  }

  /** Has the tasks of later runs computed by jobs on a cluster. */
  public void use(Cluster chosen) {
    cluster = Optional.of(chosen);
  }

  /** Has the reports of later runs link to an overview in the folder above theirs. */
  @Internal
  public void expectOverview() {
    underOverview = true;
  }

  /**
   * Has later runs only look their tasks up, which needs no routes.
   *
   * @param otherwise ends the process, if a task is not in the store
   */
  @Internal
  public void expectNoWork(Runnable otherwise) {
    ifWorkIsLeft = Optional.of(otherwise);
  }

  /** The most memory that one task can have. */
  public long memory(Options options) {
    return cluster.map(Cluster::largestTask).orElse(options.memory());
  }

  public Progress progress() {
    return progress;
  }

  /** Makes {@link #run} throw a {@link CancellationException} as soon as a task notices. */
  public void cancel() {
    cancelled = true;
  }

  /** What {@link #run} would do. The store is left as it is. */
  public Forecast forecast(Plan plan, Options options) throws IOException {
    checkAnalysis(plan);
    Cache cache = cache(plan, options, Optional.empty());
    if (!plan.workflow().hasUncertainParameters()) {
      return Forecast.of(plan.jobs(), cache);
    }
    // Each step of a fit or of intervals follows from the last, as far as the store has that.
    var stored = new Options(1, options.memory(), options.rerun(), true, Optional.empty());
    var monitor = new RunMonitor(new Progress(), new TaskCounts());
    Session session = session(plan, stored, Optional.empty(), monitor, Optional.empty());
    try (var cores = new Cores(1)) {
      var replay = new FurtherPasses((it, most) -> pass(session, it, cores, most), 1);
      Calibration calibration = new Calibrator(plan).run(replay);
      List<String> notes = new ArrayList<>(calibration.warnings());
      if (calibration.obstacle().equals(Optional.of(JobEnd.NOT_COMPUTED))) {
        notes.add(FIT_UNFORESEEN);
      }
      if (RunAssembly.intervals(calibration, replay).filter(Intervals::isUnfinished).isPresent()) {
        notes.add(INTERVALS_UNFORESEEN);
      }
      List<Plan> plans = new ArrayList<>(List.of(calibration.rows()));
      plans.addAll(replay.plans());
      return Forecast.of(plans, notes, cache);
    }
  }

  /**
   * Checks that all which has to be computed can fit in memory, and that the table will have the
   * columns that the workflow refers to.
   *
   * @throws WorkflowException if not
   */
  public void checkFit(Plan plan, Options options) throws IOException {
    var unused = check(plan, options);
  }

  private Calibrator check(Plan plan, Options options) throws IOException {
    checkAnalysis(plan);
    var calibrator = new Calibrator(plan);
    boolean allFit =
        MemoryCheck.allFit(plan.jobs(), memory(options))
            && MemoryCheck.allFit(calibrator.firstJobs(), memory(options));
    if (!options.cachedOnly() && !allFit) {
      MemoryCheck.check(forecast(plan, options).toCompute(), memory(options));
    }
    return calibrator;
  }

  /**
   * Runs a plan. If a stored file turns out to be damaged only when its arrays are read, or tasks
   * that ran side by side exhaust the heap, another pass does what is then missing.
   *
   * @param out the folder for the table and the reports, if they are wanted
   */
  public Finished run(Plan plan, Catalog catalog, Options options, Optional<Path> out)
      throws IOException {
    var counts = new TaskCounts();
    Instant started = Instant.now();
    Calibrator calibrator = check(plan, options);
    try (var recorder = new RunRecorder(store, options.cachedOnly(), notes);
        var cores = new Cores(options.threads());
        var dispatcher =
            cluster.isEmpty()
                ? null
                : new Dispatcher(
                    store, cluster.get(), Environment.host(), () -> cancelled, notes)) {
      Session session =
          session(
              plan,
              options,
              recorder.journal(),
              new RunMonitor(progress, counts),
              Optional.ofNullable(dispatcher).map(it -> new ClusterPolicy(cluster.get(), it)));
      BiFunction<Plan, Integer, Pass> passOver = (it, most) -> pass(session, it, cores, most);
      var fitting = new FurtherPasses(passOver, options.threads());
      var assembly = new RunAssembly(started, calibrator.run(fitting), catalog, counts);
      int slots = options.threads();
      for (int passes = 1; ; passes++) {
        Pass pass = pass(session, assembly.work(), cores, slots);
        boolean mayRepeat = passes < MOST_PASSES;
        if (pass.ranOutOfMemory() && slots > 1) {
          notes.accept("the heap ran out; what failed is tried again, one task at a time");
          slots = 1;
        } else if (!pass.metDamage() || !mayRepeat) {
          Run run = assembly.assemble(pass, fitting.fork());
          pass.forgetJobs();
          Finished finished = publish(run, recorder, catalog, out, pass);
          // A review or a report may be the first to read a damaged array.
          if (!pass.metDamage() || !mayRepeat) {
            return finished;
          }
        }
      }
    }
  }

  @Override
  public void close() {
    if (warm != null) {
      var unused = warm.thenAccept(CamelRouter::close);
    }
  }

  private static void checkAnalysis(Plan plan) {
    var unused = new Analysis(plan, new TableBuilder(plan).headings());
  }

  private Session session(
      Plan plan,
      Options options,
      Optional<Journal> journal,
      RunMonitor monitor,
      Optional<ClusterPolicy> policy)
      throws IOException {
    return new Session(
        options.threads(),
        options.memory(),
        store,
        journal,
        cache(plan, options, journal),
        monitor,
        Environment.describe(),
        () -> cancelled,
        policy,
        FailureText::of,
        new ConcurrentHashMap<>());
  }

  private Cache cache(Plan plan, Options options, Optional<Journal> journal) throws IOException {
    return new Cache(
        store,
        journal,
        plan.withInternals(options.rerun()),
        options.reuseFrom(),
        options.cachedOnly(),
        notes);
  }

  private Pass pass(Session session, Plan plan, Cores cores, int slots) {
    var pass = new Pass(session, plan.jobs(), cores);
    if (ifWorkIsLeft.isPresent()) {
      if (!pass.lookUpAll()) {
        ifWorkIsLeft.get().run();
        throw new IllegalStateException("a task is not in the store");
      }
      return pass;
    }
    try (CamelRouter camel = warm == null ? new CamelRouter() : warm.join()) {
      warm = null;
      pass.run(camel, plan.stages(), slots);
      return pass;
    } catch (CompletionException e) {
      session.checkCancelled();
      throw e;
    }
  }

  private Finished publish(
      Run run, RunRecorder recorder, Catalog catalog, Optional<Path> out, Pass pass)
      throws IOException {
    Path file = recorder.commit(run);
    Outputs outputs =
        out.isPresent()
            ? Outputs.write(
                out.get(),
                file,
                Store.idOf(file),
                run,
                catalog.reports().stream()
                    .map(it -> underOverview ? it.underOverview() : it)
                    .toList(),
                store,
                pass.shelf(),
                notes)
            : new Outputs(List.of(), List.of());
    Path kept =
        recorder.isInStore() ? file : out.map(it -> it.resolve(OutputFolder.RUN_FILE)).orElse(file);
    return new Finished(Store.idOf(file), kept, run, outputs);
  }
}
