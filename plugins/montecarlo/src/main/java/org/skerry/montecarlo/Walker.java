package org.skerry.montecarlo;

/** A way to simulate one replica at a time, on one thread. */
interface Walker {
  /** Takes up a replica. Nothing that the walker did before has any effect on what follows. */
  void resume(Cluster cluster, Clock clock, Dice dice);

  /** Makes so many hops, and adds them to the tally. */
  void advance(int hops, Tally tally);

  /** Lets go of the replica, and returns its island. */
  Cluster suspend();
}
