package org.skerry.benchmarks.solver;

import static org.skerry.benchmarks.solver.Figures.median;
import static org.skerry.benchmarks.solver.Figures.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.skerry.islands.Model;
import org.skerry.islands.exact.States;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.Solvers;

/**
 * Skerry and PETSc on the same chains. Each argument is one measurement:
 *
 * <ul>
 *   <li>{@code point:N:T}: one solve for N atoms at T kelvin and 0.06 eV;
 *   <li>{@code sweep:N:T}: the whole command for twenty fields, beside twenty solves.
 * </ul>
 */
public final class AgainstPetsc {
  private static final double FIELD = 0.06;
  private static final double TOLERANCE = 1e-8;
  private static final int RUNS = 5;
  private static final int FIELDS = 20;
  private static final int FIELD_STEP_IN_MEV = 5;

  private final Programs programs;
  private final int size;
  private final double temperature;
  private final States states;

  private AgainstPetsc(Programs programs, int size, double temperature) {
    this.programs = programs;
    this.size = size;
    this.temperature = temperature;
    states = enumerate();
  }

  public static void main(String[] measurements) throws IOException, InterruptedException {
    try (Programs programs = new Programs()) {
      for (String measurement : measurements) {
        String[] parts = measurement.split(":", -1);
        var benchmark =
            new AgainstPetsc(programs, Integer.parseInt(parts[1]), Double.parseDouble(parts[2]));
        print("%s, %,d states", measurement, benchmark.states.graph().states());
        switch (parts[0]) {
          case "point" -> benchmark.point();
          case "sweep" -> benchmark.sweep();
          default -> throw new IllegalArgumentException("neither point nor sweep: " + parts[0]);
        }
      }
    }
  }

  private void point() throws IOException, InterruptedException {
    Generator chain = Copper.chain(states, temperature, FIELD);
    SteadyState truth = Solvers.solve(chain, 1e-12, new Threads(true));
    Programs.PetscSolve peer = programs.petsc(chain);
    print(
        "  %-24s %8s %8s %9s %9s %8s", "", "seconds", "speed-up", "v error", "D error", "peak MB");
    print(
        "  %-24s %8.2f %8s %9.1e %9.1e %8.0f",
        "PETSc, one thread",
        peer.seconds(),
        "",
        Math.abs(peer.velocity() / truth.velocity().value() - 1),
        Math.abs(peer.diffusion() / truth.diffusion().value() - 1),
        peer.peakBytes() / 1e6);
    SteadyState ours = solve(chain, true);
    for (boolean all : new boolean[] {false, true}) {
      double seconds = median(RUNS, () -> solve(chain, all));
      print(
          "  %-24s %8.2f %8.1f %9.1e %9.1e",
          all ? "Skerry, all cores" : "Skerry, one thread",
          seconds,
          peer.seconds() / seconds,
          Math.abs(ours.velocity().value() / truth.velocity().value() - 1),
          Math.abs(ours.diffusion().value() / truth.diffusion().value() - 1));
    }
    double listing = median(RUNS, this::enumerate);
    print("  %-24s %8.2f %8.1f", "enumeration, all cores", listing, peer.seconds() / listing);
    List<Programs.Command> commands = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      commands.add(programs.skerry(parameters(Double.toString(FIELD))));
    }
    printCommands(commands, peer.seconds());
  }

  /** Skerry's sweeps take turns with PETSc's solves, so that a busy spell slows both. */
  private void sweep() throws IOException, InterruptedException {
    String range =
        String.format(
            Locale.ROOT,
            "{from: %d meV, to: %d meV, count: %d}",
            FIELD_STEP_IN_MEV,
            FIELDS * FIELD_STEP_IN_MEV,
            FIELDS);
    double peer = 0;
    List<Programs.Command> commands = new ArrayList<>();
    for (int step = 1; step <= FIELDS; step++) {
      double field = step * FIELD_STEP_IN_MEV / 1e3;
      peer += programs.petsc(Copper.chain(states, temperature, field)).seconds();
      if (step % (FIELDS / RUNS) == 0) {
        commands.add(programs.skerry(parameters(range)));
      }
    }
    print("  %-24s %8.2f", "PETSc, " + FIELDS + " solves", peer);
    printCommands(commands, peer);
  }

  private String parameters(String field) {
    return "size: " + size + ", temperature: " + temperature + ", field: " + field;
  }

  private States enumerate() {
    return States.enumerate(Model.REDUCED, size, new Threads(true));
  }

  private static SteadyState solve(Generator chain, boolean allCores) {
    return Solvers.solve(chain, TOLERANCE, new Threads(allCores));
  }

  private static void printCommands(List<Programs.Command> commands, double peer) {
    commands.sort(Comparator.comparingDouble(Programs.Command::seconds));
    Programs.Command command = commands.get(commands.size() / 2);
    print(
        "  %-24s %8.2f %8.1f %28.0f  (median; from %.2f to %.2f s)",
        "Skerry, whole command",
        command.seconds(),
        peer / command.seconds(),
        command.peakBytes() / 1e6,
        commands.get(0).seconds(),
        commands.get(commands.size() - 1).seconds());
  }
}
