package org.skerry.islands.laws;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.skerry.api.Component;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Role;
import org.skerry.api.Settings;
import org.skerry.api.UserFile;
import org.skerry.islands.Barrier;
import org.skerry.islands.EnvironmentLaw;
import org.skerry.islands.Island;
import org.skerry.islands.Memo;
import org.skerry.islands.RateLaw;
import org.skerry.islands.csv.CsvFault;
import org.skerry.islands.csv.Energies;
import org.skerry.islands.rates.RuleLaw;
import org.skerry.markov.TypedNumbers;

/** The rate law whose moves and barriers the user draws. */
final class Rules implements Component<RateLaw> {
  private static final Parameter<Object> RULES =
      Parameter.structure(
          "rules",
          "a list of rules, each with a move and a barrier; the first that fits counts. Beside a file, changes to its rules by their names");
  private static final Parameter<UserFile> FILE =
      Parameter.file("file", "a CSV file of rules, with the columns move and barrier");
  private static final Parameter<String> OTHERWISE =
      Parameter.text("otherwise", "for a hop that no rule fits: bond-counting, or one barrier");

  /** Beside a file, the workflow has no rules, but may have changes to the file's. */
  private record Source(Optional<Object> typed, Optional<UserFile> file) {}

  private record Reading(RuleSheet sheet, List<String> warnings) {}

  private final Memo<Source, Reading> readings = new Memo<>();

  @Override
  public Role<RateLaw> role() {
    return RateLaw.ROLE;
  }

  @Override
  public String name() {
    return "rules";
  }

  @Override
  public String meaning() {
    return "a barrier for each drawn environment, with long jumps, concerted moves and glides";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(BondCounting.PARAMETERS.stream(), Stream.of(Island.ATTEMPT_FREQUENCY))
        .toList();
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(RULES, FILE, OTHERWISE);
  }

  @Override
  public RateLaw create(Settings settings) {
    Optional<Object> typed = settings.find(RULES);
    Optional<UserFile> file = settings.find(FILE);
    Optional<RateLaw> otherwise = settings.find(OTHERWISE).map(it -> otherwise(it, settings));
    if (typed.isPresent()
        ? file.isPresent() && !RuleChanges.are(typed.get())
        : file.isEmpty() && otherwise.isEmpty()) {
      throw new InvalidValueException(
          FILE,
          "the rate plugin rules takes either rules or file, and has "
              + (file.isEmpty() ? "neither" : "both"),
          "list the rules in the workflow, or name a CSV file with the columns move and barrier");
    }
    Reading reading = readings.get(new Source(typed, file), Rules::read);
    reading.warnings().forEach(settings::warn);
    RuleSheet sheet = reading.sheet();
    return new RuleLaw(sheet.rules(() -> attemptFrequency(settings)), sheet.patterns(), otherwise);
  }

  private static Reading read(Source source) {
    Parameter<?> blamed = source.file.isPresent() ? FILE : RULES;
    List<String> warnings = new ArrayList<>();
    try {
      List<RuleEntry> entries =
          source.file.isPresent()
              ? RuleChanges.applied(
                  (Map<?, ?>) source.typed.orElse(Map.of()),
                  RuleFile.read(source.file.get(), warnings::add))
              : RuleList.read(source.typed.orElse(List.of()));
      return new Reading(new RuleSheet(entries, warnings::add), warnings);
    } catch (RuleFault fault) {
      throw new InvalidValueException(blamed, String.valueOf(fault.getMessage()), fault.cure());
    } catch (CsvFault fault) {
      throw new InvalidValueException(
          blamed,
          String.valueOf(fault.getMessage()),
          "write the header name,move,barrier, then a line such as edge,?.?/.ox/?##,0.24 for each rule");
    }
  }

  private static RateLaw otherwise(String typed, Settings settings) {
    if (typed.strip().equalsIgnoreCase(BondCounting.NAME)) {
      return BondCounting.at(settings);
    }
    Barrier barrier =
        Energies.barrier(typed)
            .map(Barrier::of)
            .orElseThrow(
                () ->
                    new InvalidValueException(
                        OTHERWISE,
                        "otherwise is '" + typed + "'",
                        "write bond-counting, or one barrier such as 0.4"));
    return (EnvironmentLaw) hop -> barrier;
  }

  private static BigDecimal attemptFrequency(Settings settings) {
    return settings
        .find(Island.ATTEMPT_FREQUENCY)
        .map(TypedNumbers::shortest)
        .orElseThrow(
            () ->
                new InvalidValueException(
                    Island.ATTEMPT_FREQUENCY,
                    "a prefactor with a unit needs attempt_frequency, which is the unit of all rates",
                    "add it to the parameters, as in attempt_frequency: 10 THz"));
  }
}
