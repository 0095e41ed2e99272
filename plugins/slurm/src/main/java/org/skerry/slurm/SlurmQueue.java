package org.skerry.slurm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.skerry.api.Scheduler;
import org.skerry.api.Scheduler.Job;
import org.skerry.api.Scheduler.JobArray;
import org.skerry.api.Scheduler.State;

/** Arrays are known by their names, so one is found again even if sbatch's answer was lost. */
final class SlurmQueue implements Scheduler.Queue {
  private static final long MEBIBYTE = 1 << 20;

  /** From "Job state codes" in squeue(1). A job in any other state may yet run. */
  private static final Set<String> FINAL =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "PREEMPTED",
          "TIMEOUT");

  /** From "Job reason codes" there: those that waiting does not cure. */
  private static final Pattern HOLDS =
      Pattern.compile(
          "JobHeld.*|Partition(Down|Inactive|NodeLimit|TimeLimit)|Invalid(Account|QOS)|BadConstraints");

  private final Programs programs;
  private final List<String> sbatch = new ArrayList<>(List.of("sbatch"));
  private final int largestArray;
  private final long largestMemory;

  SlurmQueue(Map<String, String> settings, Programs programs) throws IOException {
    this.programs = programs;
    settings.forEach((name, value) -> sbatch.add("--" + name + "=" + value));
    programs.output(with(sbatch, "--test-only", "--mem=256M"), "#!/bin/sh\n");

    String config = programs.output(List.of("scontrol", "show", "config"), "");
    this.largestArray =
        (int)
            Math.min(
                number("MaxArraySize *= *", config).orElse(1001),
                number("max_array_tasks=", config).orElse(Integer.MAX_VALUE));
    if (largestArray < 1) {
      throw new IOException("this cluster allows no job arrays (MaxArraySize is 0)");
    }
    List<String> sinfo = List.of("sinfo", "--noheader", "--exact", "--format=%m");
    String partition = settings.get("partition");
    String nodes =
        programs.output(partition == null ? sinfo : with(sinfo, "--partition=" + partition), "");
    this.largestMemory =
        MEBIBYTE
            * nodes
                .lines()
                .flatMapToLong(it -> number("", it).stream())
                .max()
                .orElse(Integer.MAX_VALUE);
  }

  @Override
  public int largestArray() {
    return largestArray;
  }

  @Override
  public long largestMemory() {
    return largestMemory;
  }

  @Override
  public void submit(JobArray array) throws IOException {
    // The script opens the log, since sbatch would read a % in the path as a pattern.
    String script =
        """
        #!/bin/sh
        exec %s "$SLURM_ARRAY_TASK_ID" >>%s/"$SLURM_ARRAY_TASK_ID".log 2>&1
        """
            .formatted(
                array.command().stream().map(SlurmQueue::quoted).collect(Collectors.joining(" ")),
                quoted(array.folder().toString()));
    programs.output(
        with(
            sbatch,
            "--job-name=" + array.name(),
            "--array=0-" + (array.size() - 1),
            "--nodes=1",
            "--ntasks=1",
            "--cpus-per-task=" + array.cores(),
            "--mem=" + (array.memory() + MEBIBYTE - 1) / MEBIBYTE + "M",
            "--chdir=" + array.folder(),
            "--output=/dev/null",
            "--no-requeue"),
        script);
  }

  @Override
  public List<Job> poll(Collection<String> arrays) throws IOException {
    var jobs = new ArrayList<Job>();
    for (String line : squeue(arrays, "--states=all", "--array", "--format=%j|%K|%T|%r")) {
      String[] cells = line.strip().split("\\|", 4);
      // The rest of an array that was cancelled while it waited may have no single index.
      if (cells.length == 4 && cells[1].matches("[0-9]{1,9}")) {
        State state = state(cells[2], cells[3]);
        jobs.add(
            new Job(
                cells[0], Integer.parseInt(cells[1]), state, cells[state == State.HELD ? 3 : 2]));
      }
    }
    return jobs;
  }

  @Override
  public void cancel(Collection<String> arrays) throws IOException {
    List<String> ids =
        squeue(arrays, "--format=%F").stream().map(String::strip).distinct().toList();
    if (!ids.isEmpty()) {
      programs.output(with(List.of("scancel", "--quiet"), ids.toArray(String[]::new)), "");
    }
  }

  private List<String> squeue(Collection<String> arrays, String... options) throws IOException {
    if (arrays.isEmpty()) {
      return List.of(); // An empty filter would list everybody's jobs.
    }
    List<String> command =
        List.of("squeue", "--noheader", "--all", "--name=" + String.join(",", arrays));
    return programs.output(with(command, options), "").lines().filter(it -> !it.isBlank()).toList();
  }

  private static State state(String state, String reason) {
    if (state.equals("OUT_OF_MEMORY")) {
      return State.OUT_OF_MEMORY;
    }
    if (FINAL.contains(state)) {
      return State.ENDED;
    }
    return state.equals("PENDING") && HOLDS.matcher(reason).matches() ? State.HELD : State.ALIVE;
  }

  private static OptionalLong number(String after, String text) {
    var match = Pattern.compile(after + "([0-9]{1,9})").matcher(text);
    return match.find() ? OptionalLong.of(Long.parseLong(match.group(1))) : OptionalLong.empty();
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private static List<String> with(List<String> command, String... more) {
    var all = new ArrayList<>(command);
    all.addAll(List.of(more));
    return all;
  }
}
