package org.skerry.islands.exact.analysis;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Dataset;
import org.skerry.islands.moves.MoveType;

/**
 * The columns of {@code sensitivity} for one result.
 *
 * @param prefix comes before each name
 */
record SensitivityColumns(String prefix, String symbol) {
  static final SensitivityColumns VELOCITY = new SensitivityColumns("", "v");
  static final SensitivityColumns DIFFUSION = new SensitivityColumns("diffusion_", "D");

  /** Those that come with an error. */
  List<Column> numbers() {
    return Stream.concat(ofBonds(), Stream.of(concerted(), ofRule(), switching(), control()))
        .toList();
  }

  Stream<Column> ofBonds() {
    return Stream.concat(
        IntStream.rangeClosed(0, 3).mapToObj(this::hops),
        IntStream.rangeClosed(1, 3).mapToObj(this::cornerJumps));
  }

  Column groupOf(MoveType type) {
    return switch (type.kind()) {
      case HOP -> hops(Math.max(0, type.bondsBroken()));
      case CORNER_JUMP -> cornerJumps(type.bondsBroken());
      case BY_RULE, GLIDE -> concerted();
    };
  }

  Column concerted() {
    return ofMoves("sensitivity_concerted", "the long jumps, concerted moves and glides");
  }

  Column ofRule() {
    return ofMoves("sensitivity_rule", "the moves of the rule that the option names");
  }

  Column switching() {
    return column("sensitivity_switching", "−d ln " + symbol + " / d ln period");
  }

  Column control() {
    return ofMoves("controlling_sensitivity", "the controlling move");
  }

  Column controllingMove() {
    return column(
        "controlling_move", "the move that, with its reverse, controls " + symbol + " the most");
  }

  Column controllingRule() {
    return column(
        "controlling_rule", "the rule whose moves, on their own, control " + symbol + " the most");
  }

  Dataset ofClasses() {
    return new Dataset(prefix + "sensitivities", "", derivative() + " of each class");
  }

  private Column hops(int lost) {
    return ofMoves("sensitivity_hop_" + lost, "the hops that lose " + bonds(lost));
  }

  private Column cornerJumps(int lost) {
    return ofMoves("sensitivity_corner_" + lost, "the corner jumps that lose " + bonds(lost));
  }

  private static String bonds(int count) {
    return count + (count == 1 ? " bond" : " bonds");
  }

  private Column ofMoves(String name, String moves) {
    return column(name, derivative() + " of " + moves);
  }

  private String derivative() {
    return "d ln " + symbol + " / d ln rate";
  }

  private Column column(String name, String meaning) {
    return Column.of(prefix + name, "", meaning);
  }
}
