package org.skerry.engine.run.routes;

import static org.apache.camel.ExchangePattern.InOnly;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.camel.Exchange;
import org.apache.camel.Expression;
import org.apache.camel.Processor;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.model.ChoiceDefinition;
import org.apache.camel.support.ExpressionAdapter;

/**
 * The routes of one plan.
 *
 * <pre>
 * plan ─split─▶ ready ─▶ dispatch ─▶ stage: look up, admit, compute, store ─▶ settle
 *                 ▲                                                             │
 *                 └───────────── each reader whose last input this was ◀─split──┘
 * </pre>
 *
 * <p>A subtask enters at {@code dispatch} on the thread of the task that waits for it. A job that
 * goes to a cluster leaves its stage after the look-up, and comes back through {@code collect}.
 */
final class Routes extends RouteBuilder {
  static final String PLAN = "direct:plan";
  static final String SUBTASK = "direct:subtask";

  static final String COLLECT = "direct:collect";
  static final String DISPATCH = "direct:dispatch";
  private static final String READY = "seda:ready";

  private static final String SETTLE = "direct:settle";
  private static final String STAGE = "direct:stage-";

  private interface RouteStep {
    void take(JobState state) throws IOException;
  }

  private final Pass pass;
  private final LocalSteps local;
  private final ClusterSteps cluster;
  private final Subtasking subtasking;
  private final Collection<String> stages;
  private final int consumers;

  Routes(
      Pass pass,
      LocalSteps local,
      ClusterSteps cluster,
      Subtasking subtasking,
      Collection<String> stages,
      int consumers) {
    this.pass = pass;
    this.local = local;
    this.cluster = cluster;
    this.subtasking = subtasking;
    this.stages = stages;
    this.consumers = consumers;
  }

  @Override
  public void configure() {
    errorHandler(noErrorHandler());

    from(PLAN)
        .routeId("plan")
        .split(each(Routes::all))
        .filter(when(it -> it.inputs.isEmpty()))
        .to(InOnly, READY);

    from(READY + "?pollTimeout=20&limitConcurrentConsumers=false&concurrentConsumers=" + consumers)
        .routeId("ready")
        .doTry()
        .to(DISPATCH)
        .doCatch(Throwable.class)
        .process(exchange -> pass.abort(caught(exchange)));

    from(SUBTASK)
        .routeId("subtask")
        .split(each(Routes::all))
        .stopOnException()
        .to(DISPATCH)
        .process(step(subtasking::await));

    ChoiceDefinition choice =
        from(DISPATCH).routeId("dispatch").filter(when(JobState::claim)).choice();
    for (String stage : stages) {
      choice.when(when(it -> it.job.stage().name().equals(stage))).to(STAGE + stage);
      stageRoute(stage);
    }
    choice.otherwise().process(step(pass::refuse)).to(SETTLE);

    from(COLLECT)
        .routeId("collect")
        .doTry()
        .process(step(cluster::collect))
        .doCatch(Throwable.class)
        .process(this::fail)
        .end()
        .to(SETTLE);

    from(SETTLE)
        .routeId("settle")
        .process(step(pass::settle))
        .split(each(it -> state(it).readers))
        .filter(when(JobState::inputArrived))
        .to(InOnly, READY);
  }

  private void stageRoute(String stage) {
    from(STAGE + stage)
        .routeId("stage-" + stage)
        .doTry()
        .process(step(pass::checkInputs))
        .filter(when(JobState::isOpen))
        .process(step(pass::lookUp))
        .end()
        .filter(when(JobState::isOpen))
        .process(step(cluster::submit))
        .end()
        .filter(when(it -> it.isOpen() && it.isHere()))
        .process(step(local::admit))
        .process(step(local::compute))
        .process(step(local::store))
        .end()
        .endDoTry()
        .doCatch(Throwable.class)
        .process(this::fail)
        .end()
        .filter(when(JobState::isHere))
        .to(SETTLE);
  }

  private void fail(Exchange exchange) {
    local.release(state(exchange));
    pass.fail(state(exchange), caught(exchange));
  }

  private static Processor step(RouteStep step) {
    return exchange -> {
      try {
        step.take(state(exchange));
      } catch (Error e) {
        // Camel loses track of an exchange whose processor throws anything but an exception.
        throw new WrappedError(e);
      }
    };
  }

  private static org.apache.camel.Predicate when(Predicate<JobState> test) {
    return exchange -> test.test(state(exchange));
  }

  private static Expression each(Function<Exchange, List<?>> parts) {
    return new ExpressionAdapter() {
      @Override
      public Object evaluate(Exchange exchange) {
        return parts.apply(exchange);
      }
    };
  }

  /** Camel's own {@code body()} would load its Simple language, which slows the start. */
  private static List<?> all(Exchange exchange) {
    return (List<?>) Objects.requireNonNull(exchange.getMessage().getBody());
  }

  static JobState state(Exchange exchange) {
    return (JobState) Objects.requireNonNull(exchange.getMessage().getBody());
  }

  private static Throwable caught(Exchange exchange) {
    Throwable caught =
        (Throwable) Objects.requireNonNull(exchange.getProperty(Exchange.EXCEPTION_CAUGHT));
    return caught instanceof WrappedError wrapped ? wrapped.error : caught;
  }

  private static final class WrappedError extends RuntimeException {
    private final Error error;

    WrappedError(Error error) {
      super(error);
      this.error = error;
    }
  }
}
