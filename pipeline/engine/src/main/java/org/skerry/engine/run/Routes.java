package org.skerry.engine.run;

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
 * <p>A subtask enters at {@code dispatch} on the thread of the task that waits for it. A ticket
 * that goes to a cluster leaves its stage after the look-up, and comes back through {@code
 * collect}.
 */
final class Routes extends RouteBuilder {
  static final String PLAN = "direct:plan";
  static final String SUBTASK = "direct:subtask";

  static final String COLLECT = "direct:collect";
  static final String DISPATCH = "direct:dispatch";
  private static final String READY = "seda:ready";

  private static final String SETTLE = "direct:settle";
  private static final String STAGE = "direct:stage-";

  private interface Step {
    void take(Ticket ticket) throws IOException;
  }

  private final Steps steps;
  private final Collection<String> stages;
  private final int threads;
  private final int leaders;

  Routes(Steps steps, Collection<String> stages, int threads, int leaders) {
    this.leaders = leaders;
    this.steps = steps;
    this.stages = stages;
    this.threads = threads;
  }

  @Override
  public void configure() {
    errorHandler(noErrorHandler());

    from(PLAN)
        .routeId("plan")
        .split(each(Routes::all))
        .filter(when(it -> it.inputs.isEmpty()))
        .to(InOnly, READY);

    // Twice the threads, since a consumer holds no core while it waits for the disk.
    from(READY
            + "?pollTimeout=20&limitConcurrentConsumers=false&concurrentConsumers="
            + (2 * threads + leaders))
        .routeId("ready")
        .doTry()
        .to(DISPATCH)
        .doCatch(Throwable.class)
        .process(exchange -> steps.abort(caught(exchange)));

    from(SUBTASK)
        .routeId("subtask")
        .split(each(Routes::all))
        .stopOnException()
        .to(DISPATCH)
        .process(step(steps::await));

    ChoiceDefinition choice =
        from(DISPATCH).routeId("dispatch").filter(when(Ticket::claim)).choice();
    for (String stage : stages) {
      choice.when(when(it -> it.job.stage().name().equals(stage))).to(STAGE + stage);
      stageRoute(stage);
    }
    choice.otherwise().process(step(steps::refuse)).to(SETTLE);

    from(COLLECT)
        .routeId("collect")
        .doTry()
        .process(step(steps::collect))
        .doCatch(Throwable.class)
        .process(exchange -> steps.fail(ticket(exchange), caught(exchange)))
        .end()
        .to(SETTLE);

    from(SETTLE)
        .routeId("settle")
        .process(step(steps::settle))
        .split(each(it -> ticket(it).readers))
        .filter(when(Ticket::inputArrived))
        .to(InOnly, READY);
  }

  private void stageRoute(String stage) {
    from(STAGE + stage)
        .routeId("stage-" + stage)
        .doTry()
        .process(step(steps::checkInputs))
        .filter(when(Ticket::isOpen))
        .process(step(steps::lookUp))
        .end()
        .filter(when(Ticket::isOpen))
        .process(step(steps::delegate))
        .end()
        .filter(when(it -> it.isOpen() && it.isHere()))
        .process(step(steps::admit))
        .process(step(steps::compute))
        .process(step(steps::store))
        .end()
        .endDoTry()
        .doCatch(Throwable.class)
        .process(exchange -> steps.fail(ticket(exchange), caught(exchange)))
        .end()
        .filter(when(Ticket::isHere))
        .to(SETTLE);
  }

  private static Processor step(Step step) {
    return exchange -> {
      try {
        step.take(ticket(exchange));
      } catch (Error e) {
        // Camel loses track of an exchange whose processor throws anything but an exception.
        throw new Carrier(e);
      }
    };
  }

  private static org.apache.camel.Predicate when(Predicate<Ticket> test) {
    return exchange -> test.test(ticket(exchange));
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

  static Ticket ticket(Exchange exchange) {
    return (Ticket) Objects.requireNonNull(exchange.getMessage().getBody());
  }

  private static Throwable caught(Exchange exchange) {
    Throwable caught =
        (Throwable) Objects.requireNonNull(exchange.getProperty(Exchange.EXCEPTION_CAUGHT));
    return caught instanceof Carrier carrier ? carrier.error : caught;
  }

  private static final class Carrier extends RuntimeException {
    private final Error error;

    Carrier(Error error) {
      super(error);
      this.error = error;
    }
  }
}
