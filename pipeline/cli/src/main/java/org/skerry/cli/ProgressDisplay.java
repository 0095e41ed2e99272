package org.skerry.cli;

import java.io.IOException;
import java.util.Timer;
import java.util.TimerTask;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.run.Progress;
import org.skerry.engine.run.Runner;

/** Shows a run's progress on standard error: a bar on a terminal, and plain lines elsewhere. */
final class ProgressDisplay {
  private static final int BAR = 24;
  private static final int WIDTH = 79;
  private static final long TICK_MILLIS = 200;
  private static final String ERASE = "\r\033[K";

  /** Java can tell only whether standard output is a terminal, so the launcher looks for it. */
  private final boolean terminal = Boolean.getBoolean("skerry.terminal");

  private final Subcommand command;

  private long ticks;
  private long nextLine = 10;
  private boolean drawn;
  private boolean following;

  ProgressDisplay(Subcommand command) {
    this.command = command;
  }

  /** Shows a runner's progress while it does some work, which Ctrl-C cancels. */
  <T> T during(Runner runner, Interruption.Work<T> work) throws IOException {
    var timer = new Timer("skerry-progress", true);
    follow(true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show(runner.progress().snapshot());
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
    try {
      return Interruption.during(work, runner::cancel);
    } finally {
      timer.cancel();
      follow(false);
    }
  }

  synchronized void warn(String message) {
    erase();
    command.note("warning: " + message);
  }

  private synchronized void follow(boolean on) {
    following = on;
    erase();
  }

  private synchronized void show(Progress.Snapshot now) {
    if (!following || now.total() == 0) {
      return;
    }
    String text = (int) (100 * now.fraction()) + "%, " + now.ended() + "/" + now.total() + " tasks";
    if (now.secondsLeft().isPresent()) {
      text += ", " + Amounts.seconds(now.secondsLeft().getAsDouble()) + " left";
    }
    text += now.running().isEmpty() ? "" : ": " + String.join(", ", now.running());
    if (terminal) {
      int full = (int) (BAR * now.fraction());
      String bar = "[" + "#".repeat(full) + "-".repeat(BAR - full) + "] ";
      command.status(ERASE + Text.clipped(bar + text, WIDTH));
      drawn = true;
    } else if (++ticks >= nextLine) {
      // Every two seconds at first and every five minutes at last, so that a log stays short.
      nextLine = ticks + Math.max(10, Math.min(1500, ticks / 5));
      command.note(text);
    }
  }

  private void erase() {
    if (drawn) {
      command.status(ERASE);
      drawn = false;
    }
  }
}
