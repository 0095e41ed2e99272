package org.skerry.islands.exact.analysis.time;

import java.util.Arrays;
import java.util.Set;
import org.skerry.api.TaskFailure;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.surface.SiteSet;

/** Finds the state of a drawing. */
final class DrawnState {
  private DrawnState() {}

  static int of(SiteSet shape, StateSpace space) {
    return Arrays.stream(space.statesOf(Set.of(shape)))
        .findFirst()
        .orElseThrow(
            () ->
                new TaskFailure(
                    "the shape "
                        + shape.toString().replace('\n', '/')
                        + " is not among the states of the chain"));
  }
}
