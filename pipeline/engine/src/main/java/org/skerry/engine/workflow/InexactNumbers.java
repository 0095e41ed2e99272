package org.skerry.engine.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.skerry.engine.catalog.Catalog;

/** The sections {@code fit} and {@code uncertain}, and the values that they put into the cases. */
final class InexactNumbers {
  final Optional<FitRequest> fit;
  final List<GivenError> uncertain;

  /** Those of the workflow, at the fit's start or at the values that {@code uncertain} gives. */
  final List<Case> cases;

  private final List<ModelNumber> named = new ArrayList<>();

  InexactNumbers(
      Node fit, Node uncertain, Case common, List<Case> typed, Catalog catalog, Values values) {
    if (!fit.isNull() && !uncertain.isNull()) {
      throw uncertain
          .place()
          .error(
              "a number that is uncertain beside a fit is part of that fit, since the data depend on it",
              "move it under 'vary:', as in {start: 0.26, prior: 0.02}");
    }
    List<Case> all = Stream.concat(Stream.of(common), typed.stream()).toList();
    this.fit =
        fit.isNull() ? Optional.empty() : Optional.of(FitRequest.read(fit, all, catalog, values));
    this.uncertain = GivenError.all(uncertain, all, catalog);
    this.cases = new ArrayList<>(typed);
    this.fit.stream()
        .flatMap(it -> it.vary().stream())
        .forEach(it -> add(it.number(), OptionalDouble.of(it.start())));
    this.uncertain.forEach(it -> add(it.number(), it.value()));
  }

  private void add(ModelNumber number, OptionalDouble value) {
    if (named.stream().anyMatch(number::isSameAs)) {
      throw number.place().error(number.name() + " is named twice", "keep one");
    }
    named.add(number);
    if (value.isEmpty()) {
      return;
    }
    long distinct =
        cases.stream()
            .flatMap(it -> number.typedIn(it.first()).stream())
            .map(it -> it.text(number.name()))
            .distinct()
            .count();
    if (distinct > 1 || cases.stream().anyMatch(it -> it.hasSeveral(number.key()))) {
      throw number
          .place()
          .error(
              number.name() + " gets one value here, but the workflow gives it several",
              "remove its sweep, or its values in the cases");
    }
    cases.replaceAll(it -> it.with(number, value.getAsDouble()));
  }
}
