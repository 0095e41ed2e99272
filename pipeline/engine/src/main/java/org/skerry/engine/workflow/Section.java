package org.skerry.engine.workflow;

import java.util.List;

/** The sections that work on the finished table, with the keys that one of their entries has. */
public enum Section {
  DERIVED(
      Workflow.DERIVED,
      "a derived column",
      "{of: COLUMN, relative_to: {PARAMETER: VALUE}}",
      "of relative_to as formula unit"),
  SUMMARIES(
      Workflow.SUMMARIES,
      "a summary",
      "{maximum: COLUMN, over: PARAMETER}",
      "maximum minimum power_law over where"),
  CHECKS(
      Workflow.CHECKS,
      "a check",
      "{of: COLUMN, where: {PARAMETER: VALUE}, sign: positive}",
      "name of where known_to_differ equals within between above below sign increases_with"
          + " decreases_with exceeds peak_over dip_over local_peak_over local_dip_over"),
  PLOTS(
      Workflow.PLOTS,
      "a plot",
      "{x: PARAMETER, y: COLUMN, series: PARAMETER}",
      "x y z series panels log where title name x_label y_label z_label x_range y_range z_range"
          + " size font_size colours colors legend data band show_fixed formats");

  final String key;
  final String example;

  private final String entry;
  private final String words;

  Section(String key, String entry, String example, String words) {
    this.key = key;
    this.entry = entry;
    this.example = example;
    this.words = words;
  }

  /** Checks the keys of one entry. */
  public Form form(Node node) {
    return new Form(node, entry, keys(), example);
  }

  List<String> keys() {
    return List.of(words.split(" ", -1));
  }

  /** Whether its entries stand under names of the user's choice, and not in a list. */
  boolean isNamed() {
    return this == DERIVED || this == SUMMARIES;
  }
}
