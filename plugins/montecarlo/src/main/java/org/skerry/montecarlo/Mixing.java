package org.skerry.montecarlo;

/** How far the replicas of a simulation can be trusted, from best to worst. */
enum Mixing {
  MIXED("mixed"),
  DIFFUSION_OPEN("the run is too short to give the diffusion coefficient"),
  DRIFTING("the averages are still changing"),
  TRAPS("a few long stays in traps make up much of the time"),
  STUCK("most replicas have not moved by one lattice constant, as in a trap"),
  REMEMBERS("the replicas keep their shapes for much of the run"),
  FEW_PERIODS("the run covers too few periods of the field"),
  SHORT("the run is too short to judge");

  private final String finding;

  Mixing(String finding) {
    this.finding = finding;
  }

  String finding() {
    return finding;
  }

  /** Whether the standard error of an observable means what it says. */
  boolean vouchesFor(Observable observable) {
    return this == MIXED || (this == DIFFUSION_OPEN && observable != Observable.DIFFUSION);
  }
}
