package org.skerry.islands.exact.analysis;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Dataset;
import org.skerry.api.Output;
import org.skerry.api.Stage;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.islands.moves.MoveType;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.rates.Rule;
import org.skerry.markov.Bounded;

/**
 * How v and D depend on each kind of move, in the groups that the results show.
 *
 * @param shares of those of the two that have any, v first
 * @param switches whether there is more than one field
 * @param rule the name of one whose sensitivity gets a column
 */
record Sensitivities(
    Kinetics kinetics,
    Map<SensitivityColumns, RateShares> shares,
    boolean switches,
    Optional<String> rule)
    implements Findings {
  /** Stands for the hops that no rule fits. */
  static final String OTHERWISE = "otherwise";

  static final Stage<Findings> STAGE =
      Stage.of(
          "sensitivity",
          "which kinds of move control the velocity and diffusion",
          Stream.of(SensitivityColumns.VELOCITY, SensitivityColumns.DIFFUSION)
              .flatMap(
                  it ->
                      Findings.columns(it.numbers(), it.controllingMove(), it.controllingRule())
                          .stream())
              .toList(),
          Findings::write,
          artifact -> NONE);

  @Override
  public void write(Output out) {
    if (shares.isEmpty()) {
      return;
    }
    Map<SensitivityColumns, Map<String, Bounded>> byRule = new LinkedHashMap<>();
    shares.forEach(
        (columns, own) -> {
          writeGroups(columns, own, out);
          writeControl(columns, own, out);
          if (hasRules()) {
            byRule.put(columns, writeRules(columns, own, out));
          }
        });
    writeClasses(out);
    if (hasRules()) {
      RuleShares.write(byRule, out);
    }
  }

  private boolean hasRules() {
    return !kinetics.patterns().isEmpty();
  }

  private MoveType type(int moveClass) {
    return kinetics.type(moveClass);
  }

  private void writeGroups(SensitivityColumns columns, RateShares own, Output out) {
    Map<Column, Bounded> groups = own.sumsBy(it -> columns.groupOf(type(it)));
    Stream.concat(columns.ofBonds(), Stream.of(columns.concerted()).filter(it -> hasRules()))
        .forEach(column -> groups.getOrDefault(column, Bounded.ZERO).write(out, column));
    if (switches) {
      own.switching().write(out, columns.switching());
    }
  }

  /** A move and its reverse share a saddle point, so together they give its degree of control. */
  private void writeControl(SensitivityColumns columns, RateShares own, Output out) {
    Map<String, Bounded> saddles = own.sumsBy(this::saddle);
    if (switches) {
      saddles.put("switching", own.switching());
    }
    Map.Entry<String, Bounded> first = largestFirst(saddles).get(0);
    // Within their errors, another move may be the one that controls.
    double ceiling =
        saddles.values().stream()
            .mapToDouble(it -> Math.abs(it.value()) + it.error())
            .max()
            .orElseThrow();
    Bounded share = first.getValue();
    out.put(columns.controllingMove(), first.getKey());
    new Bounded(share.value(), Math.max(share.error(), ceiling - Math.abs(share.value())))
        .write(out, columns.control());
  }

  static List<Map.Entry<String, Bounded>> largestFirst(Map<String, Bounded> sums) {
    return sums.entrySet().stream()
        .sorted(Comparator.comparingDouble(it -> -Math.abs(it.getValue().value())))
        .toList();
  }

  private String saddle(int moveClass) {
    Optional<Rule> there = ruleOf(moveClass);
    Optional<Rule> back = ruleOf(kinetics.moves().reverse(moveClass));
    if (there.isPresent() || back.isPresent()) {
      return Stream.of(there, back)
          .map(this::nameOfPair)
          .distinct()
          .sorted()
          .collect(joining("<->"));
    }
    MoveType type = type(moveClass);
    return (type.kind() == MoveType.Kind.CORNER_JUMP ? "corner jump " : "hop ")
        + Math.max(type.bondsBefore(), type.bondsAfter())
        + "<->"
        + Math.min(type.bondsBefore(), type.bondsAfter());
  }

  private Optional<Rule> ruleOf(int moveClass) {
    return kinetics.rule(moveClass).filter(it -> hasRules());
  }

  /** A rule that a {@code reverse_barrier} stands for goes by the name of the one before it. */
  private String nameOfPair(Optional<Rule> own) {
    List<Rule> all = kinetics.rules();
    return own.map(it -> it.implied() ? all.get(all.indexOf(it) - 1) : it)
        .map(Rule::name)
        .orElse(OTHERWISE);
  }

  private Map<String, Bounded> writeRules(SensitivityColumns columns, RateShares own, Output out) {
    Map<String, Bounded> byName = own.sumsBy(it -> ruleOf(it).map(Rule::name).orElse(OTHERWISE));
    kinetics.rules().forEach(it -> byName.putIfAbsent(it.name(), Bounded.ZERO));
    out.put(columns.controllingRule(), largestFirst(byName).get(0).getKey());
    rule.ifPresent(name -> byName.getOrDefault(name, Bounded.ZERO).write(out, columns.ofRule()));
    return byName;
  }

  private IntStream classes() {
    return shares.values().iterator().next().classes();
  }

  private void writeClasses(Output out) {
    MoveCatalogue moves = kinetics.moves();
    out.put(
        new Dataset("dx", "", "step of the atom along x"),
        classes().map(it -> moves.atomStep(it).i()).toArray());
    out.put(
        new Dataset("dy", "", "step of the atom along y"),
        classes().map(it -> moves.atomStep(it).j()).toArray());
    out.put(
        new Dataset("bonds_before", "", "its bonds before the move"),
        classes().map(it -> type(it).bondsBefore()).toArray());
    out.put(
        new Dataset("bonds_after", "", "its bonds after the move"),
        classes().map(it -> type(it).bondsAfter()).toArray());
    shares.forEach(
        (columns, own) -> {
          Dataset values = columns.ofClasses();
          out.put(values, classes().mapToDouble(it -> own.byClass.get(it).value()).toArray());
          out.put(
              new Dataset(values.name() + "_error", "", "estimated error of each"),
              classes().mapToDouble(it -> own.byClass.get(it).error()).toArray());
        });
  }
}
