package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.acceptance.Reply.Fields;
import org.skerry.api.Scheduler;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.cluster.Cluster;
import org.skerry.engine.cluster.Consignment;
import org.skerry.engine.plan.Planner;
import org.skerry.engine.run.Options;
import org.skerry.engine.run.Runner;
import org.skerry.engine.run.Worker;
import org.skerry.engine.workflow.Workflow;
import org.skerry.provenance.Run;
import org.skerry.provenance.Store;

/** The keys {@code fit} and {@code uncertain}. One atom has D = exp(−barrier / kT) at no field. */
class FitTest {
  private static final double K = 8.617333262e-5;
  private static final double Z = 1.959963984540054;
  private static final String ATOM =
      "parameters: {size: 1, temperature: 300, field: 0}\nstages: [transport]\n";
  private static final String RULES =
      "rates: {plugin: rules, otherwise: 0.5, rules: [{name: free, move: '?.?/.ox/?.?', barrier: 0.3}]}\n";

  @TempDir Path folder;
  private Skerry skerry;

  @BeforeEach
  void writeData() {
    skerry = new Skerry(folder);
    skerry.write(
        "atom.csv",
        "temperature,diffusion,diffusion_stderr\n" + line(400, 1) + line(500, 1) + line(600, 1));
  }

  /** D of an atom with a barrier of 0.3 eV, times a factor, with an error of 5%. */
  private static String line(double temperature, double factor) {
    double diffusion = Math.exp(-0.3 / (K * temperature));
    return temperature + "," + factor * diffusion + "," + 0.05 * diffusion + "\n";
  }

  private static Fields parameter(Reply reply, String name) {
    return reply.json().object("fit").object("parameters").object(name);
  }

  private static String warnings(Reply reply) {
    return reply.json().get("warnings").toString();
  }

  /** Writes the results of a workflow as data with errors of 2%. */
  private void measure(String workflow, String... columns) {
    String result = columns[columns.length - 1];
    var csv = new StringBuilder(String.join(",", columns) + "," + result + "_stderr\n");
    for (Fields row : skerry.run(workflow).ok().rows()) {
      List.of(columns).forEach(it -> csv.append(row.get(it)).append(','));
      csv.append(0.02 * Math.abs(row.number(result))).append('\n');
    }
    skerry.write("data.csv", csv.toString());
  }

  @Test
  void aFitGivesTheClosedFormAndIsStoredAuditedAndVerified() throws IOException {
    String workflow =
        ATOM + "fit: {data: atom.csv, vary: {barrier: 0.1}}\nderived: {time: 1 / diffusion}";
    assertThat(warnings(skerry.run(workflow, "--dry-run").ok())).contains("next evaluation");
    Reply reply = skerry.run(workflow).ok();

    double stderr = 0.05 * K / Math.sqrt(1 / 16e4 + 1 / 25e4 + 1 / 36e4);
    Fields fit = reply.json().object("fit");
    assertThat(parameter(reply, "barrier").number("value")).isEqualTo(0.3);
    assertThat(parameter(reply, "barrier").number("stderr")).isCloseTo(stderr, within(1e-10));
    assertThat(fit.number("chi_squared")).isLessThan(1e-12);
    assertThat(fit.all().get("verdict")).isEqualTo("good");
    assertThat(fit.text("gradients")).isEqualTo("adjoint");
    assertThat(fit.list("residuals")).hasSize(3);
    Fields row = reply.rows().get(0);
    double low = Math.exp(-(0.3 + Z * stderr) / (K * 300));
    assertThat(row.number("barrier")).isEqualTo(0.3);
    assertThat(row.number("diffusion_low")).isCloseTo(low, withinPercentage(1e-6));
    assertThat(row.number("time_high")).isCloseTo(1 / low, withinPercentage(1e-6));
    assertThat(Files.readString(skerry.out().resolve("fit-parameters.csv")))
        .contains("barrier,0.3,");

    assertThat(skerry.run(workflow, "--dry-run").ok().counts("computed")).isEmpty();
    skerry.json("gc").ok();
    assertThat(skerry.run(workflow, "--cached-only").ok().rows()).isEqualTo(reply.rows());
    skerry.json("audit").ok();
    Files.delete(folder.resolve("atom.csv"));
    assertThat(skerry.json("verify", "last", "--solver", "krylov").ok().out())
        .contains("fit-parameters.value", "diffusion_low");
    skerry.json("verify", "last", "--set", "fit.at.field=0.05").exits(1);
  }

  @Test
  @Tag("thorough")
  void aPriorCountsAsOneMoreMeasurementAndABoundHolds() {
    String fit = ATOM + "fit: {data: atom.csv, vary: {barrier: {start: 0.28, %s}}}";
    double weight = (1 / 16e4 + 1 / 25e4 + 1 / 36e4) / Math.pow(0.05 * K, 2);
    Reply prior = skerry.run(fit.formatted("prior: {value: 0.3, stderr: 1 meV}")).ok();
    assertThat(parameter(prior, "barrier").number("stderr"))
        .isCloseTo(1 / Math.sqrt(weight + 1e6), within(1e-10));

    Reply bounded = skerry.run(fit.formatted("max: 0.29")).ok();
    assertThat(parameter(bounded, "barrier").number("value")).isEqualTo(0.29);
    assertThat(bounded.json().object("fit").text("verdict")).isEqualTo("poor");
    assertThat(warnings(bounded)).contains("the fit is poor", "at the bound barrier = 0.29");
  }

  @Test
  @Tag("thorough")
  void theDataMayComeFromACaseAndARowWithoutStoredIntervalsSaysSo() {
    String workflow =
        ATOM.replace("field: 0", "")
            + "cases: [{name: still, field: 0}, {name: driven, field: 0.01}]\n";
    Reply fitted =
        skerry
            .run(workflow + "fit: {data: atom.csv, at: {case: still}, vary: {barrier: 0.3}}")
            .ok();
    assertThat(fitted.json().object("fit").list("residuals").get(0).text("case"))
        .isEqualTo("still");

    Reply stored =
        skerry.run(workflow + "uncertain: {barrier: {value: 0.3, stderr: 0.01}}", "--cached-only");
    assertThat(stored.rows().get(0).has("diffusion")).isTrue();
    assertThat(stored.rows().get(0).text("status")).isEqualTo("not computed yet");
  }

  @Test
  @Tag("thorough")
  void aFitNeedsNoStages() {
    Reply reply =
        skerry
            .run("parameters: {size: 1, field: 0}\nfit: {data: atom.csv, vary: {barrier: 0.2}}")
            .ok();

    assertThat(parameter(reply, "barrier").number("value")).isEqualTo(0.3);
    assertThat(warnings(reply)).isEqualTo("[]");

    skerry.write("atom.csv", "temperature,diffusion (nm2/s)\n300,5 ± 1\n");
    Reply failed = skerry.run(folder.resolve("workflow.yaml")).exits(1);
    assertThat(failed.json().object("fit").text("verdict")).isEqualTo("failed");
    assertThat(warnings(failed)).contains("need the parameters lattice_constant");
  }

  @Test
  @Tag("thorough")
  void onAClusterAFitHasTheSameKeysAndBits() throws IOException {
    String workflow = ATOM + RULES + "fit: {data: atom.csv, vary: {free.barrier: 0.25}}";
    Reply local = skerry.run(workflow).ok();
    Catalog catalog = Catalog.load(List.of());
    var store = new Store(folder.resolve("cluster"));
    var queue = new InThisJvm(store, catalog);
    Workflow read = Workflow.read(folder.resolve("workflow.yaml"), "", List.of(), catalog);

    try (var runner = new Runner(store, note -> {})) {
      runner.use(new Cluster(queue, List.of(), List.of(), 1, 60));
      Run remote =
          runner.run(Planner.plan(read, catalog), catalog, Options.of(2), Optional.empty()).run();

      assertThat(remote.appendices().tables())
          .isEqualTo(Run.read(skerry.out().resolve("results.h5")).appendices().tables());
      assertThat(remote.about().counts().get("computed")).isEqualTo(local.counts("computed"));
      assertThat(queue.jobs).isGreaterThan(10);
    }
  }

  /** Carries out each job as it is submitted. */
  private static final class InThisJvm implements Scheduler.Queue {
    private final Store store;
    private final Catalog catalog;
    int jobs;

    InThisJvm(Store store, Catalog catalog) {
      this.store = store;
      this.catalog = catalog;
    }

    @Override
    public int largestArray() {
      return 100;
    }

    @Override
    public long largestMemory() {
      return 4L << 30;
    }

    @Override
    public void submit(Scheduler.JobArray array) throws IOException {
      for (int index = 0; index < array.size(); index++, jobs++) {
        Worker.carryOut(new Consignment(array.folder()), index, store, catalog, 1, note -> {});
      }
    }

    @Override
    public List<Scheduler.Job> poll(Collection<String> arrays) {
      return List.of();
    }

    @Override
    public void cancel(Collection<String> arrays) {}
  }

  @Test
  void aSearchThatDoesNotEndFailsTheRun() {
    Reply reply =
        skerry
            .run(ATOM + "fit: {data: atom.csv, vary: {barrier: 0.1}, max_evaluations: 1}")
            .exits(1);

    assertThat(reply.json().object("fit").text("verdict")).isEqualTo("not converged");
    assertThat(parameter(reply, "barrier").has("stderr")).isFalse();
    assertThat(reply.rows().get(0).has("diffusion")).isFalse();
  }

  @Test
  void aDimerFixesOnlyTheSumOfTheTwoEnergies() {
    measure(
        "parameters: {size: 2, temperature: [400, 600], field: 0, barrier: 0.3, bond_energy: 0.2}\n"
            + "stages: [transport]",
        "size",
        "temperature",
        "diffusion");
    Reply reply =
        skerry
            .run(
                "parameters: {size: [2, 1], temperature: 500, field: 0}\nstages: [transport]\n"
                    + "fit: {data: data.csv, vary: {bond_energy: 0.26, barrier: 0.258}}")
            .ok();

    Fields sum = reply.json().object("fit").list("combinations").get(0);
    assertThat(sum.text("combination")).isEqualTo("bond_energy + barrier");
    assertThat(sum.number("value")).isCloseTo(0.5, within(1e-6));
    assertThat(parameter(reply, "barrier").number("stderr")).isInfinite();
    assertThat(parameter(reply, "bond_energy").number("stderr")).isInfinite();
    assertThat(warnings(reply)).contains("cannot tell bond_energy and barrier apart");
    Fields dimer = reply.rows().get(0);
    assertThat(Math.log(dimer.number("diffusion_high") / dimer.number("diffusion")))
        .isCloseTo(Z * sum.number("stderr") / (K * 500), withinPercentage(0.01));
    assertThat(reply.rows().get(1).number("diffusion_high")).isInfinite();
  }

  /** The error of one parameter is 1 / √Σ (dy/dθ / σ)², so it shows whether gradients are right. */
  @Tag("thorough")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # parameters                                                    | result    | varied           | true | start | gradients
          size: 4, field: 0.03                                            | velocity  | bond_energy      | 0.2  | 0.26  | adjoint
          size: 3, field: 0, surface: fcc111, barrier: 0.1                | diffusion | bond_energy      | 0.2  | 0.3   | adjoint
          size: 3, field: 0, island: vacancy                              | diffusion | barrier_y        | 0.3  | 0.258 | adjoint
          size: 3, field: 0, model: full                                  | diffusion | barrier_y        | 0.3  | 0.258 | mixed
          size: 3, drive: ratchet, share: 0.25, period: 30                | velocity  | field            | 0.05 | 0.03  | adjoint
          size: 3, field: 0.05, drive: pulsed, swing: 40, period: 30, switching: periodic | diffusion | barrier | 0.3 | 0.258 | differences
          size: 2, field: 0.03, drive: sine, bias: 0.01, period: 30       | velocity  | barrier          | 0.3  | 0.258 | differences
          size: 3, field: 0.03                                            | velocity  | direction        | 30   | 10    | differences
          size: 4, field: 0                                               | perimeter | bond_energy      | 0.05 | 0.08  | differences
          size: 2, applied_field: 0.01 V/nm, lattice_constant: 2.5 Å, attempt_frequency: 1 THz | velocity_nm_per_s | effective_charge | -20 | -5 | adjoint
          size: 4, applied_field: 1e-3 V/m, lattice_constant: 2.5 Å       | velocity  | effective_charge | -20  | -5    | differences
          size: 2, field: 0, lattice_constant: 2.5 Å                      | diffusion_nm2_per_s | attempt_frequency | 3e12 | 1e9 | adjoint
          """)
  void anyNumberIsFoundAgainUnderAnyModel(
      String model, String result, String varied, double truth, double start, String gradients) {
    String fixed = varied.equals("direction") ? ", field_angle: 0" : "";
    String workflow =
        "parameters: {temperature: 500, " + model + fixed + ", %s: %s}\nstages: [transport]\n";
    List<Fields> near =
        skerry
            .run(workflow.formatted(varied, List.of(truth * 0.9999, truth, truth * 1.0001)))
            .ok()
            .rows();
    double slope = (near.get(2).number(result) - near.get(0).number(result)) / (2e-4 * truth);
    measure(workflow.formatted(varied, truth), "size", result);
    Reply reply =
        skerry
            .run(
                workflow.formatted(varied, start)
                    + "fit: {data: data.csv, vary: {%s: %s}}".formatted(varied, start))
            .ok();

    double stderr = Math.abs(0.02 * near.get(1).number(result) / slope);
    assertThat(parameter(reply, varied).number("value")).isCloseTo(truth, within(1e-3 * stderr));
    assertThat(parameter(reply, varied).number("stderr")).isCloseTo(stderr, withinPercentage(0.01));
    assertThat(reply.json().object("fit").text("gradients")).isEqualTo(gradients);
  }

  @Test
  @Tag("thorough")
  void theBarrierAndThePrefactorOfANamedRuleInAListOrInAFile() {
    skerry.write("rules.csv", "name,move,barrier\nFree-1.a,?.?/.ox/?.?,0.3\n");
    skerry.write(
        "data.csv", "temperature,diffusion,diffusion_stderr\n" + line(300, 3) + line(600, 3));
    String file = "rates: {plugin: rules, otherwise: 0.5, file: rules.csv}\n";
    Map.of("rates.rules.free", RULES, "Free-1.a", file)
        .forEach(
            (rule, law) -> {
              String vary = "{%1$s.barrier: 250 meV, %1$s.prefactor: 1}".formatted(rule);
              Reply reply =
                  skerry.run(ATOM + law + "fit: {data: data.csv, vary: " + vary + "}").ok();

              assertThat(parameter(reply, rule + ".barrier").number("value"))
                  .isCloseTo(0.3, within(1e-6));
              assertThat(parameter(reply, rule + ".prefactor").number("value"))
                  .isCloseTo(3, within(1e-4));
              assertThat(parameter(reply, rule + ".barrier").text("unit")).isEqualTo("eV");
              assertThat(parameter(reply, rule + ".prefactor").has("unit")).isFalse();
            });
  }

  /** v is proportional to Z·exp(−barrier / kT) / T, so the errors are those of a straight line. */
  @Test
  @Tag("thorough")
  void aRoughChargeIsFoundFromTheWrongSignAndGetsALogarithmicInterval() {
    String model =
        "parameters: {size: 1, applied_field: 1 V/cm, lattice_constant: 2.5 Å, temperature: [480, 520]%s}\n";
    measure(
        model.formatted(", effective_charge: -15, barrier: 0.3") + "stages: [transport]",
        "temperature",
        "velocity");
    Reply reply =
        skerry
            .run(
                model.formatted("")
                    + "fit: {data: data.csv, vary: {effective_charge: 5, barrier: 0.25}}")
            .ok();

    double error = 0.02 * Math.hypot(480, 520) / 40;
    Fields charge = parameter(reply, "effective_charge");
    assertThat(charge.number("low")).isCloseTo(-15 * Math.exp(Z * error), withinPercentage(0.01));
    assertThat(charge.number("high")).isCloseTo(-15 / Math.exp(Z * error), withinPercentage(0.01));
    assertThat(reply.json().object("fit").list("combinations").get(0).text("combination"))
        .contains("ln(−effective_charge)");
  }

  @Test
  void anErrorOfFourKTGivesAFactorAndTwoErrorsAddInQuadrature() {
    Reply reply =
        skerry
            .run(
                """
                parameters: {size: [1, 2], temperature: 300, field: 0, barrier: 0.3}
                stages: [transport]
                uncertain: {barrier: 0.1, bond_energy: 50 meV}
                """)
            .ok();

    double[] errors = {0.1, Math.hypot(0.1, 0.05)};
    for (int k = 0; k < 2; k++) {
      Fields row = reply.rows().get(k);
      double factor = Math.exp(Z * errors[k] / (K * 300));
      assertThat(row.number("diffusion_high") / row.number("diffusion"))
          .isCloseTo(factor, withinPercentage(1e-4));
      assertThat(row.number("diffusion") / row.number("diffusion_low"))
          .isCloseTo(factor, withinPercentage(1e-4));
    }
  }

  @Test
  @Tag("thorough")
  void aSimulationGetsIntervalsAndAdaptiveStatesAreFitted() {
    Fields simulated =
        skerry
            .run(ATOM.replace("transport", "monte-carlo") + "uncertain: {barrier: 0.05}")
            .ok()
            .rows()
            .get(0);
    assertThat(simulated.number("mc_diffusion_high"))
        .isCloseTo(Math.exp(-(0.258 - Z * 0.05) / (K * 300)), withinPercentage(20));

    String model = "parameters: {size: 7, temperature: 400, field: 0.02, bond_energy: 0.22}\n";
    measure(model + "stages: [transport]", "size", "velocity");
    Reply reply =
        skerry
            .run(
                model
                    + "stages: {states: {plugin: adaptive}, transport: }\n"
                    + "fit: {data: data.csv, vary: {bond_energy: 0.26}}")
            .ok();
    Fields fitted = parameter(reply, "bond_energy");
    assertThat(fitted.number("value")).isCloseTo(0.22, within(0.1 * fitted.number("stderr")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fit: {data: atom.csv, vary: {size: 3}}                 | is no continuous number
          fit: {data: atom.csv, vary: {barier: 0.3}}             | did you mean 'barrier'
          fit: {data: atom.csv, vary: {swing: 30}}               | no measured value depends on swing
          fit: {data: atom.csv, vary: {temperature: 300}}        | is also to be fitted
          fit: {data: atom.csv, vary: {barrier: {start: 1, max: 0.5}}} | outside its bounds
          fit: {data: bare.csv, vary: {barrier: 0.3}}            | bare.csv:2: diffusion has no error
          fit: {data: gap.csv, vary: {barrier: 0.3}}             | gap.csv:3: size is empty
          fit: {data: simulated.csv, vary: {barrier: 0.3}}       | comes from a simulation
          uncertain: {barrier: -0.1}                             | must be above 0
          uncertain: {swing: 1}                                  | no point has a value of swing
          """)
  void aWrongRequestIsRefusedWithItsCause(String section, String cause) {
    skerry.write("bare.csv", "diffusion\n1e-5\n");
    skerry.write("gap.csv", "size,diffusion,error\n2,1e-5,1e-6\n,2e-5,1e-6\n");
    skerry.write("simulated.csv", "mc_diffusion,mc_diffusion_stderr\n1e-5,1e-6\n");
    Reply reply = skerry.run(ATOM + section).exits(2);

    assertThat(reply.out() + reply.err()).contains(cause);
  }

  @Test
  void theDataMustSayAtWhichOfTheWorkflowsValuesTheyWereTaken() {
    String workflow =
        ATOM.replace("field: 0", "field: [0.01, 0.02]")
            + "fit: {data: atom.csv, vary: {barrier: 0.3}}";
    Reply reply = skerry.run(workflow).exits(2);

    assertThat(reply.out() + reply.err()).contains("field is not given for this measurement");
  }
}
