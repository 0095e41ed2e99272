package org.skerry.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.run.Runner;

/**
 * Tells the launcher that a command, if it is given again, should find all its work done. Such a
 * run is over before the JVM's optimising compiler pays, so the launcher leaves that out. If there
 * is something to compute after all, the run ends at once, and the launcher starts it afresh.
 */
final class RerunNote {
  /** The status that only the launcher sees. */
  private static final int START_AFRESH = 75;

  /** A longer run does gain from that compiler. */
  private static final int MOST_TASKS = 3000;

  private RerunNote() {}

  /** A run that was started on the strength of a note ends before its first task. */
  static void prepare(Runner runner) {
    if (Boolean.getBoolean("skerry.expectsNoWork")) {
      runner.expectNoWork(() -> Runtime.getRuntime().halt(START_AFRESH));
    } else {
      runner.warmUp();
    }
  }

  /** The note names the command, and the file whose loss shows that the store is gone. */
  static void leave(Plan plan, Runner.Finished finished) {
    String note = System.getProperty("skerry.note");
    if (note == null || !finished.succeeded() || plan.jobs().size() > MOST_TASKS) {
      return;
    }
    String command = System.getProperty("skerry.command", "");
    try {
      Files.write(Path.of(note), List.of(command, finished.file().toAbsolutePath().toString()));
    } catch (IOException e) {
      // The note only saves time.
    }
  }
}
