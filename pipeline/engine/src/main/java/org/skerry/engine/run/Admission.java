package org.skerry.engine.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.skerry.engine.plan.Job;

/**
 * Lets jobs start, in the order of the plan, as threads and memory allow. A large input counts once
 * however many jobs read it. A job that does not fit beside others starts when it is alone.
 */
final class Admission {
  private final int slots;
  private final double budget;
  private final TreeSet<Ticket> queue = new TreeSet<>(Comparator.comparingInt(Ticket::rank));
  private final Map<Job, Integer> readers = new HashMap<>();

  private double reserved;
  private int admitted;

  /** Those admitted that are not waiting for subtasks. */
  private int computing;

  private int slotsTaken;

  Admission(int slots, long budget) {
    this.slots = slots;
    this.budget = (double) budget;
  }

  /** Waits for a job's turn, and returns what ends it. */
  synchronized Runnable enter(Ticket ticket) {
    queue.add(ticket);
    try {
      while (!mayEnter(ticket)) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      queue.remove(ticket);
    }
    int slot = ticket.isDemanded() ? 0 : 1;
    account(ticket.job, slot, 1);
    return () -> account(ticket.job, slot, -1);
  }

  /** Notes that a running task waits for a job, which then needs no slot of its own. */
  synchronized void demand(Ticket ticket) {
    ticket.demand();
    notifyAll();
  }

  /** Notes that a job begins (-1) or ceases (+1) to wait for subtasks. */
  synchronized void resume(int change) {
    computing += change;
    notifyAll();
  }

  private boolean mayEnter(Ticket ticket) {
    if (ticket.isDemanded()) {
      return computing <= 0 || fits(ticket.job);
    }
    return ticket.equals(queue.first())
        && (admitted == 0 || (slotsTaken < slots && fits(ticket.job)));
  }

  private boolean fits(Job job) {
    double need = (double) job.cost().memory();
    for (Job input : job.bulkyAncestors()) {
      need += readers.containsKey(input) ? 0 : (double) input.cost().disk();
    }
    return reserved + need <= budget;
  }

  private synchronized void account(Job job, int slot, int sign) {
    admitted += sign;
    computing += sign;
    slotsTaken += sign * slot;
    reserved += sign * (double) job.cost().memory();
    for (Job input : job.bulkyAncestors()) {
      Integer now = readers.merge(input, sign, (a, b) -> a + b == 0 ? null : a + b);
      if (now == null || (sign > 0 && now == 1)) {
        reserved += sign * (double) input.cost().disk();
      }
    }
    notifyAll();
  }
}
