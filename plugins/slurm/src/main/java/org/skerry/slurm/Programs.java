package org.skerry.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs Slurm's programs, without a shell. */
interface Programs {
  /**
   * Returns what a program printed.
   *
   * @throws IOException with its complaint, if it fails
   */
  String output(List<String> command, String input) throws IOException;

  static String run(List<String> command, String input) throws IOException {
    var builder = new ProcessBuilder(command);
    // These would filter the lists, or make a program wait.
    builder
        .environment()
        .keySet()
        .removeIf(it -> it.matches("(SQUEUE|SCANCEL|SINFO)_.*|SBATCH_WAIT"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new IOException(
          command.get(0) + " is not on the PATH; is this a node of the cluster?", e);
    }
    try {
      FutureTask<String> out = drain(process.getInputStream());
      FutureTask<String> err = drain(process.getErrorStream());
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      } catch (IOException e) {
        // It has ended without reading, and its complaint says why.
      }
      if (!process.waitFor(2, MINUTES)) {
        throw new IOException(command.get(0) + " gave no answer in two minutes");
      }
      if (process.exitValue() != 0) {
        throw new IOException(command.get(0) + " failed: " + err.get().strip().replace("\n", "; "));
      }
      return out.get();
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      process.destroy();
    }
  }

  private static FutureTask<String> drain(InputStream stream) {
    var text = new FutureTask<>(() -> new String(stream.readAllBytes(), UTF_8));
    var reader = new Thread(text, "skerry-slurm");
    reader.setDaemon(true);
    reader.start();
    return text;
  }
}
