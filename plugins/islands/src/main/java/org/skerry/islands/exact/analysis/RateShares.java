package org.skerry.islands.exact.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.skerry.islands.exact.transport.DiffusionFlows;
import org.skerry.markov.Bounded;

/** d ln y / d ln rate of a result y, for each class of move and for groups of them. */
class RateShares {
  /** For each class of move, and last for the switching. */
  final List<Bounded> byClass;

  RateShares(List<Bounded> byClass) {
    this.byClass = byClass;
  }

  /** Those of D, whose groups are more accurate than the sums of their classes. */
  static RateShares of(DiffusionFlows flows, int classes) {
    return new RateShares(
        relative(flows, IntStream.rangeClosed(0, classes).toArray(), classes + 1)) {
      @Override
      <K> Map<K, Bounded> sumsBy(IntFunction<K> key) {
        Map<K, Integer> groups = new LinkedHashMap<>();
        int[] groupOf = new int[classes + 1];
        Arrays.fill(groupOf, -1);
        classes()
            .forEach(
                it -> groupOf[it] = groups.computeIfAbsent(key.apply(it), any -> groups.size()));
        List<Bounded> sums = relative(flows, groupOf, groups.size());
        Map<K, Bounded> byKey = new LinkedHashMap<>();
        groups.forEach((name, index) -> byKey.put(name, sums.get(index)));
        return byKey;
      }
    };
  }

  private static List<Bounded> relative(DiffusionFlows flows, int[] groupOf, int groups) {
    List<Bounded> shares = new ArrayList<>(flows.byGroup(groupOf, groups));
    shares.replaceAll(it -> it.over(flows.diffusion()));
    return shares;
  }

  /** The classes that the island has. */
  IntStream classes() {
    return IntStream.range(0, byClass.size() - 1)
        .filter(it -> !byClass.get(it).equals(Bounded.ZERO));
  }

  Bounded switching() {
    return byClass.get(byClass.size() - 1);
  }

  /** Takes together the classes that have the same key. */
  <K> Map<K, Bounded> sumsBy(IntFunction<K> key) {
    Map<K, Bounded> sums = new LinkedHashMap<>();
    classes().forEach(it -> sums.merge(key.apply(it), byClass.get(it), Bounded::plus));
    return sums;
  }
}
