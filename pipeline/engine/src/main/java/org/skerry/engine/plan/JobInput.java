package org.skerry.engine.plan;

import java.util.function.Function;
import org.skerry.api.Artifact;
import org.skerry.api.Cost;
import org.skerry.api.Input;

/** The job behind an input, and how its reader wants to see the result. */
public record JobInput<A>(Job job, Function<Artifact, A> reader) implements Input<A> {

  @Override
  public Cost cost() {
    return job.cost();
  }
}
