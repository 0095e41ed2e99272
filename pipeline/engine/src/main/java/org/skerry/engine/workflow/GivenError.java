package org.skerry.engine.workflow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skerry.api.Internal;
import org.skerry.api.Unit;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.workflow.Node.Entry;

/**
 * A normal distribution of a number or of its logarithm: a prior, or an entry of {@code uncertain}.
 *
 * @param value the centre, if it is not the one that the workflow gives elsewhere
 * @param width the standard deviation, of the logarithm if {@code logarithmic}
 */
@Internal
public record GivenError(
    ModelNumber number, OptionalDouble value, double width, boolean logarithmic) {
  static final String VALUE = "value";
  static final List<String> KEYS = List.of(VALUE, "stderr", "factor");

  /** Reads the section {@code uncertain}. */
  static List<GivenError> all(Node section, List<Case> cases, Catalog catalog) {
    return section.entries(Workflow.UNCERTAIN, "uncertain: {PARAMETER: ERROR}").values().stream()
        .map(entry -> of(entry, cases, catalog))
        .toList();
  }

  private static GivenError of(Entry entry, List<Case> cases, Catalog catalog) {
    Optional<Node> value =
        entry.value() instanceof Node.Mapping it ? it.find(VALUE) : Optional.empty();
    return read(new ModelNumber(entry, value, cases, catalog), entry.value());
  }

  /** Reads a standard error, or a mapping. */
  static GivenError read(ModelNumber number, Node node) {
    if (!(node instanceof Node.Mapping)) {
      return new GivenError(number, OptionalDouble.empty(), stderr(number, node), false);
    }
    var form = new Form(node, "the error of " + number.name(), KEYS, "{value: 0.26, stderr: 0.02}");
    OptionalDouble value = form.find(VALUE).stream().mapToDouble(number::read).findFirst();
    if (form.exactlyOne(List.of("stderr", "factor")).equals("stderr")) {
      return new GivenError(number, value, stderr(number, form.get("stderr")), false);
    }
    Node typed = form.get("factor");
    double factor = NumberSyntax.read(typed, "factor", Unit.NONE).value().doubleValue();
    if (!(factor > 1)) {
      throw typed.place().error("a factor must be above 1", "write 2 for half to double the value");
    }
    return new GivenError(number, value, StrictMath.log(factor), true);
  }

  private static double stderr(ModelNumber number, Node typed) {
    double stderr = number.read(typed);
    if (!(stderr > 0)) {
      throw typed
          .place()
          .error("the error of " + number.name() + " must be above 0", "correct it, or remove it");
    }
    return stderr;
  }
}
