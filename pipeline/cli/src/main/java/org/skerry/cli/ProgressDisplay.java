package org.skerry.cli;

import java.util.Timer;
import java.util.TimerTask;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.run.Progress;

/** Shows a run's progress on standard error: a bar on a terminal, and plain lines elsewhere. */
final class ProgressDisplay implements AutoCloseable {
  private static final int BAR = 24;
  private static final int WIDTH = 79;
  private static final long TICK_MILLIS = 200;
  private static final String ERASE = "\r\033[K";

  /** Java can tell only whether standard output is a terminal, so the launcher looks for it. */
  private final boolean terminal = Boolean.getBoolean("skerry.terminal");

  private final Subcommand command;
  private final Timer timer = new Timer("skerry-progress", true);
  private long ticks;
  private long nextLine = 10;
  private boolean drawn;
  private boolean closed;

  ProgressDisplay(Subcommand command) {
    this.command = command;
  }

  void follow(Progress progress) {
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show(progress.snapshot());
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
  }

  synchronized void warn(String message) {
    erase();
    command.note("warning: " + message);
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    erase();
  }

  private synchronized void show(Progress.Snapshot now) {
    if (closed || now.total() == 0) {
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
