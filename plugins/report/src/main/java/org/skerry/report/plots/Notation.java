package org.skerry.report.plots;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.skerry.api.Column;
import org.skerry.api.Row;
import org.skerry.api.WrittenValue;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;

/**
 * The symbols and units of a picture, as a physicist writes them and docs/model.md defines them.
 */
final class Notation {
  private static final String LENGTH = "lattice constant";
  private static final String FREQUENCY = "attempt frequency";

  /** The usual ν cannot be told from v in a font without serifs. */
  private static final String GAMMA = "$\\Gamma_0$";

  private static final List<Map.Entry<String, String>> GLOSSARY =
      List.of(
          entry(LENGTH, "$a$: " + LENGTH),
          entry(FREQUENCY, GAMMA + ": " + FREQUENCY),
          entry(Labels.HOP_TIMES, "hop time: that of the fastest hop"));

  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          entry("velocity", "$v$"),
          entry("velocity_nm_per_s", "$v$"),
          entry("velocity_transverse", "transverse $v$"),
          entry("diffusion", "$D$"),
          entry("diffusion_nm2_per_s", "$D$"),
          entry("cycle_velocity", "$v$ of the cycle"),
          entry("velocity_activation_energy", "activation energy of $v$"),
          entry("diffusion_activation_energy", "activation energy of $D$"),
          entry("transient_velocity", "$v(t)$"),
          entry("transient_displacement", "displacement"),
          entry("passage_time_s", "passage time"),
          entry("breakup_rate", "break-up rate"),
          entry("size", "$N$"),
          entry("temperature", "$T$"),
          entry("field", "$E$"),
          entry("force", "$F$"),
          entry("second_field", "$E_2$"),
          entry("second_force", "$F_2$"),
          entry("direction", "$\\gamma$"),
          entry("field_angle", "$\\alpha$"),
          entry("second_field_angle", "$\\alpha_2$"),
          entry("field_offset", "$\\alpha - \\gamma$"),
          entry("bond_energy", "$E_\\mathrm{B}$"),
          entry("barrier", "$E_\\mathrm{S}$"),
          entry("period", "$\\tau$"),
          entry("transient.time", "$t$"),
          entry("attempt_frequency", GAMMA),
          entry("lattice_constant", "$a$"));

  private Notation() {}

  /** With dollar signs round its mathematics. An estimate goes by the symbol of its quantity. */
  static String symbol(Column column) {
    boolean hasSubject = column.kind() == Column.Kind.ESTIMATE && !column.subject().isEmpty();
    return SYMBOLS.getOrDefault(hasSubject ? column.subject() : column.name(), Labels.name(column));
  }

  /** Dresses the operators and constants of a formula, whose columns have their symbols. */
  static String formula(String typed) {
    return typed
        .replaceAll("\\s*(?:\\*\\*|\\^)\\s*(-?[0-9.]+)", "\\$^{$1}\\$")
        .replace("**", "^")
        .replaceAll("\\s*\\*\\s*", "·")
        .replaceAll("\\s*/\\s*", "/")
        .replaceAll("(?i)\\bk_?B\\b", "\\$k_\\\\mathrm{B}\\$")
        .replaceAll("(?i)\\bpi\\b", "π")
        .replace('-', '−');
  }

  /** Such as a²Γ₀/eV for "lattice constant² × attempt frequency / eV". */
  static TypesetText unit(String words) {
    String symbols = words.replace(LENGTH, "$a$").replace(FREQUENCY, GAMMA);
    return TexMath.typeset(
        symbols.replaceAll("(?<=[$²³]) × (?=\\$)", "").replace(" × ", "·").replace(" / ", "/"));
  }

  /** Such as "D in nm²/s". */
  static TypesetText withUnit(Column column) {
    return TexMath.typeset(symbol(column)).plus(" in ").plus(unit(Labels.unit(column)));
  }

  /** What the short forms in some units stand for. */
  static List<TypesetText> glossary(String units) {
    return GLOSSARY.stream()
        .filter(term -> units.contains(term.getKey()))
        .map(term -> TexMath.typeset(term.getValue()))
        .toList();
  }

  /** Such as "T = 600 K", for each of the parameters that the row has. */
  static List<TypesetText> settings(Row row, List<Column> parameters) {
    List<TypesetText> all = new ArrayList<>();
    for (Column parameter : parameters) {
      Object value = RowSet.value(row, parameter);
      if (value != null) {
        all.add(setting(parameter, value));
      }
    }
    return all;
  }

  private static TypesetText setting(Column parameter, Object value) {
    if (parameter.name().equals(RowSet.CASE)) {
      return TypesetText.plain(value.toString());
    }
    TypesetText symbol = TexMath.typeset(symbol(parameter));
    if (!(value instanceof Number number)) {
      String between = SYMBOLS.containsKey(parameter.name()) ? " = " : " ";
      return symbol.plus(between + Labels.inASentence(value.toString()));
    }
    String unit = Double.isInfinite(number.doubleValue()) ? "" : Labels.unit(parameter);
    return symbol
        .plus(" = " + number(Labels.value(value)) + (unit.isEmpty() || unit.equals("°") ? "" : " "))
        .plus(unit(unit.replaceFirst("^1 / ", "/")));
  }

  /** Such as "E_B = 0.244 ± 0.003 eV". */
  static TypesetText setting(Column parameter, WrittenValue value) {
    String error =
        value.rounded() || value.error().equals("0") ? "" : " ± " + number(value.error());
    TypesetText amount =
        TypesetText.plain((value.rounded() ? " ≈ " : " = ") + number(value.value()) + error);
    return TypesetText.joined(
        " ", List.of(TexMath.typeset(symbol(parameter)).plus(amount), unit(parameter.unit())));
  }

  /** Such as "−2×10⁻⁷" for "-2e-7". */
  static String number(String typed) {
    String[] parts = typed.split("e", -1);
    String digits = parts[0].replace('-', '−');
    return parts.length == 1
        ? digits
        : (digits + "×").replaceFirst("^(−?)1×", "$1")
            + Labels.powerOfTen(Integer.parseInt(parts[1]));
  }
}
