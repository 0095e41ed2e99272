package org.skerry.cli.views;

import java.util.Timer;
import java.util.TimerTask;
import org.skerry.api.Internal;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.run.Progress;
import org.skerry.provenance.Json;

/** Shows a run's progress on standard error: a bar on a terminal, and plain lines elsewhere. */
@Internal
public final class ProgressDisplay {
  private static final int BAR = 24;
  private static final int WIDTH = 79;
  private static final long TICK_MILLIS = 200;
  private static final String ERASE = "\r\033[K";

  /** Java can tell only whether standard output is a terminal, so the launcher looks for it. */
  private final boolean interactive = Boolean.getBoolean("skerry.terminal");

  private final Terminal terminal;
  private final boolean asJson;

  private long ticks;
  private long nextLine = 10;
  private boolean drawn;
  private boolean following;

  /** With {@code asJson}, each report is a line of JSON, for a program that shows it itself. */
  public ProgressDisplay(Terminal terminal, boolean asJson) {
    this.terminal = terminal;
    this.asJson = asJson;
  }

  /** Starts to show the progress of a run, and returns what stops that. */
  public Runnable start(Progress progress) {
    var timer = new Timer("skerry-progress", true);
    follow(true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show(progress.snapshot());
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
    return () -> {
      timer.cancel();
      follow(false);
    };
  }

  public synchronized void warn(String message) {
    erase();
    terminal.note("warning: " + message);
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
    if (asJson) {
      terminal.note(Json.compact(Json.object("fraction", now.fraction(), "text", text)));
    } else if (interactive) {
      int full = (int) (BAR * now.fraction());
      String bar = "[" + "#".repeat(full) + "-".repeat(BAR - full) + "] ";
      terminal.status(ERASE + Text.clipped(bar + text, WIDTH));
      drawn = true;
    } else if (++ticks >= nextLine) {
      // Every two seconds at first and every five minutes at last, so that a log stays short.
      nextLine = ticks + Math.max(10, Math.min(1500, ticks / 5));
      terminal.note(text);
    }
  }

  private void erase() {
    if (drawn) {
      terminal.status(ERASE);
      drawn = false;
    }
  }
}
