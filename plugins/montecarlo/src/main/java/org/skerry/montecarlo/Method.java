package org.skerry.montecarlo;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.skerry.api.Parameter;
import org.skerry.api.Settings;

/** The ways to move a replica on. Each is a plugin of the {@code monte-carlo} stage. */
enum Method {
  N_FOLD,
  BASINS;

  /** How a segment learns which plugin asked for it. */
  static final Parameter<String> OPTION =
      Parameter.choice(
          "method",
          "how the replicas move",
          Arrays.stream(values()).map(Method::toString).toList());

  static Method at(Settings settings) {
    return valueOf(settings.get(OPTION).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Makes walkers, which share whatever they learn about the island. */
  Supplier<Walker> walkers(Conditions conditions) {
    if (this == N_FOLD) {
      return () -> new NFoldWalker(conditions);
    }
    Atlas atlas = Atlas.forSize(conditions.size());
    return () -> new BasinWalker(conditions, atlas);
  }

  /**
   * The hops below which no run stops of its own accord. Nothing in a run tells of an episode that
   * it has never seen, and the more shapes an island has, the rarer are those that matter.
   */
  long leastHops(int size) {
    return 1L << Math.min(size + 12, this == N_FOLD ? 24 : 20);
  }

  /** Roughly the hops that give the velocity to 100%. The error falls with their root. */
  double hopsPerSample() {
    return this == N_FOLD ? 1000 : 100;
  }

  double secondsPerHop() {
    return this == N_FOLD ? 1.5e-7 : 1e-6;
  }

  /** The heap that the walkers of one simulation may take. */
  double bytes(int size) {
    return this == N_FOLD ? 2e6 + 1000.0 * size : 2e6 + Atlas.bytes(size);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
