package org.skerry.montecarlo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skerry.islands.MoveClass;

/**
 * Makes the {@link Basin} of a shape, as water would fill it: the widest way out is taken in, again
 * and again, until it is narrower than the flow to deeper shapes. That rule decides only how much
 * time is saved. The way out is exact for any choice of members.
 */
final class Flood {
  private static final int MOST_MEMBERS = 24;

  /** A downhill move with this share of the total rate drains a shape, so that it is no bottom. */
  private static final double LIKELY = 0.1;

  /** A move with less than this share always counts as a way out. */
  private static final double SLIGHT = 1e-4;

  /** A basin must save this many hops in a passage. */
  private static final double LEAST_HOPS = 3;

  private final Conditions conditions;
  private final Explorer explorer;
  private final Absorption absorption = new Absorption(MOST_MEMBERS);
  private final Member[] members = new Member[MOST_MEMBERS];
  private int count;

  /** The moves out of members that may lead to other members. */
  private final Way[] ways = new Way[MOST_MEMBERS * Long.SIZE];

  private int wayCount;

  /**
   * A shape at one place.
   *
   * @param label a 64-bit hash of the atoms' places; the same shape elsewhere is another member
   * @param weight its probability beside the first member's, if they were in balance
   * @param flow the least flow on the way here
   */
  private record Member(Node node, int dx, int dy, long label, double weight, double flow) {}

  /** A move out of a member, with what the shape that it leads to would have as a member. */
  private static final class Way {
    int from;
    int index;
    long label;
    double weight;
    double flow;
  }

  Flood(Conditions conditions, Explorer explorer) {
    this.conditions = conditions;
    this.explorer = explorer;
    Arrays.setAll(ways, i -> new Way());
  }

  Basin basin(Node bottom, int phase) {
    if (!isBottom(bottom, phase)) {
      return Basin.NONE;
    }
    fill(bottom, phase);
    Basin basin = solve(phase);
    // Stale members would keep an atlas alive after it has been replaced.
    Arrays.fill(members, null);
    return basin;
  }

  private void fill(Node bottom, int phase) {
    count = 0;
    wayCount = 0;
    admit(new Member(bottom, 0, 0, 0, 1, Double.POSITIVE_INFINITY), phase);
    double escaping = conditions.flipRate(phase);
    for (Way way = widest(); way != null && count < MOST_MEMBERS; way = widest()) {
      double flow = way.flow;
      if (flow < escaping) {
        break;
      }
      way.flow = 0;
      if (indexOf(way.label) >= 0) {
        continue;
      }
      if (way.weight > 1 + 1e-9) {
        escaping += flow;
        continue;
      }
      Member from = members[way.from];
      int heading = Node.heading(from.node.moves[way.index]);
      admit(
          new Member(
              explorer.follow(from.node, way.index),
              from.dx + MoveClass.dx(heading),
              from.dy + MoveClass.dy(heading),
              way.label,
              way.weight,
              flow),
          phase);
    }
  }

  /** Whether no likely move leads downhill. A tie counts as a tilt, so a plateau has one bottom. */
  private boolean isBottom(Node node, int phase) {
    for (int move : node.moves) {
      MoveClass kind = MoveClass.of(Node.moveClass(move));
      double rate = conditions.rate(phase, kind.code());
      double back = conditions.rate(phase, kind.reverse().code());
      if (rate >= LIKELY * node.totalRate(phase)
          && (rate > back || (rate == back && kind.heading() < MoveClass.HEADINGS / 2))) {
        return false;
      }
    }
    return true;
  }

  private void admit(Member member, int phase) {
    Node node = member.node;
    // N times an atom's place, from the centre of mass that the first member has.
    long size = conditions.size();
    long left = member.dx;
    long low = member.dy;
    for (int atom = 0; atom < size; atom++) {
      left -= node.outline.x(atom);
      low -= node.outline.y(atom);
    }
    for (int index = 0; index < Math.min(Long.SIZE, node.moves.length); index++) {
      int move = node.moves[index];
      MoveClass moveClass = MoveClass.of(Node.moveClass(move));
      double rate = conditions.rate(phase, moveClass.code());
      if (rate >= SLIGHT * node.totalRate(phase)) {
        long x = left + size * node.outline.x(Node.atom(move));
        long y = low + size * node.outline.y(Node.atom(move));
        Way way = ways[wayCount++];
        way.from = count;
        way.index = index;
        way.label =
            member.label ^ hash(x, y) ^ hash(x + size * moveClass.dx(), y + size * moveClass.dy());
        way.weight = member.weight * rate / conditions.rate(phase, moveClass.reverse().code());
        way.flow = Math.min(member.flow, member.weight * rate);
      }
    }
    members[count++] = member;
  }

  private static long hash(long x, long y) {
    long mixed = ((x << Integer.SIZE) + y + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  private @Nullable Way widest() {
    Way widest = null;
    double most = 0;
    for (int i = 0; i < wayCount; i++) {
      if (ways[i].flow > most) {
        widest = ways[i];
        most = widest.flow;
      }
    }
    return widest;
  }

  private int indexOf(long label) {
    for (int member = 0; member < count; member++) {
      if (members[member].label == label) {
        return member;
      }
    }
    return -1;
  }

  /** Hands the moves between members to the elimination, and returns them as bits by member. */
  private long[] connect(int phase) {
    absorption.clear(count);
    long[] inner = new long[count];
    for (int i = 0; i < wayCount; i++) {
      Way way = ways[i];
      int to = indexOf(way.label);
      if (to >= 0) {
        inner[way.from] |= 1L << way.index;
        int move = members[way.from].node.moves[way.index];
        absorption.connect(way.from, to, conditions.rate(phase, Node.moveClass(move)));
      }
    }
    return inner;
  }

  private Basin solve(int phase) {
    long[] inner = connect(phase);
    double[] escape = new double[count];
    for (int i = 0; i < count; i++) {
      escape[i] =
          conditions.flipRate(phase) + members[i].node.rate(conditions.rates(phase), inner[i]);
    }
    absorption.factor(escape);
    double[] start = new double[count];
    start[0] = 1;
    double[] first = absorption.stays(start, 1);
    double time = 0;
    double hops = 0;
    double[] measures = new double[Tally.LENGTH];
    for (int i = 0; i < count; i++) {
      time += first[i];
      hops += first[i] * members[i].node.totalRate(phase);
      members[i].node.measures.addTo(measures, first[i], phase, first[i]);
    }
    if (!(hops >= LEAST_HOPS && Double.isFinite(time))) {
      return Basin.NONE;
    }
    double[] second = absorption.stays(first, 1 / time);
    double[] third = absorption.stays(second, 1 / time);
    var exits = new Basin.Exit[count];
    double[] cumulative = new double[count];
    double chance = 0;
    for (int i = 0; i < count; i++) {
      Member member = members[i];
      double mean = second[i] / first[i];
      double variance = 2 * third[i] / first[i] - mean * mean;
      exits[i] =
          new Basin.Exit(
              member.node,
              member.dx,
              member.dy,
              inner[i],
              escape[i],
              mean * time,
              variance * time * time);
      chance += first[i] * escape[i];
      cumulative[i] = chance;
    }
    return new Basin(exits, cumulative, measures);
  }
}
