package org.skerry.benchmarks.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;

/** Runs PETSc and the {@code skerry} command as processes of their own, in a scratch folder. */
final class Programs implements AutoCloseable {
  private final Path folder;

  record PetscSolve(double seconds, double velocity, double diffusion, double peakBytes) {}

  record Command(double seconds, double peakBytes) {}

  Programs() throws IOException {
    folder = Files.createTempDirectory("skerry-benchmark");
  }

  /** {@code PETSC_PYTHON} names a Python that has petsc4py and SciPy. */
  PetscSolve petsc(Generator chain) throws IOException, InterruptedException {
    Graph graph = chain.graph();
    try (var indptr = create("indptr");
        var indices = create("indices");
        var rates = create("rates");
        var steps = create("steps")) {
      for (int state = 0; state <= graph.states(); state++) {
        indptr.writeInt(graph.firstMove(state));
      }
      for (int move = 0; move < graph.moves(); move++) {
        indices.writeInt(graph.target(move));
        rates.writeDouble(chain.rates()[graph.classOf(move)]);
        steps.writeDouble(chain.along().steps()[graph.classOf(move)]);
      }
    }
    String python = System.getenv().getOrDefault("PETSC_PYTHON", "python3");
    double[] figures =
        numbers(run(python, "tests/benchmarks/src/main/python/petsc_solve.py", folder.toString()));
    return new PetscSolve(figures[0], figures[1], figures[2], figures[3]);
  }

  /** Times a whole {@code skerry run} on an empty store, with GNU time. */
  Command skerry(String parameters) throws IOException, InterruptedException {
    run("./skerry", "--help");
    Path own = Files.createTempDirectory(folder, "run");
    Path workflow = own.resolve("workflow.yaml");
    Files.writeString(workflow, "parameters: {" + parameters + "}\nstages: [transport]\n");
    Path figures = own.resolve("time");
    String[] line =
        Stream.of(
                Stream.of("time", "--format=%e %M", "--output=" + figures),
                Stream.of("./skerry", "run", workflow, "--store", own, "--out", own))
            .flatMap(words -> words.map(String::valueOf))
            .toArray(String[]::new);
    run(line);
    double[] measured = numbers(Files.readString(figures));
    delete(own);
    return new Command(measured[0], 1024 * measured[1]);
  }

  private DataOutputStream create(String name) throws IOException {
    return new DataOutputStream(
        new BufferedOutputStream(Files.newOutputStream(folder.resolve(name))));
  }

  private String run(String... line) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(line).redirectError(log.toFile());
    builder.environment().put("OMP_NUM_THREADS", "1");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(line[0] + " failed:\n" + Files.readString(log));
    }
    return output;
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static void delete(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  @Override
  public void close() throws IOException {
    delete(folder);
  }
}
