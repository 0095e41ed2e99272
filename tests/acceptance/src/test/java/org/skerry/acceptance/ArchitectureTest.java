package org.skerry.acceptance;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.islands.Alternation;
import org.skerry.islands.MoveClass;
import org.skerry.islands.Rates;
import org.skerry.islands.exact.ConstantField;
import org.skerry.islands.exact.TwoFields;
import org.skerry.islands.moves.BondCatalogue;
import org.skerry.islands.waveform.Waveform;

class ArchitectureTest {
  static final JavaClasses SKERRY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/org/skerry/acceptance/"))
          .importPackages("org.skerry");

  @Test
  void dependenciesPointTowardsTheApi() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        "api provenance engine cli markov islands montecarlo report slurm".split(" ", -1)) {
      layers = layers.layer(name).definedBy("org.skerry." + name + "..");
    }
    layers.whereLayer("api").mayNotAccessAnyLayer().check(SKERRY);
    layers.whereLayer("provenance").mayOnlyAccessLayers("api").check(SKERRY);
    layers.whereLayer("engine").mayOnlyAccessLayers("api", "provenance").check(SKERRY);
    layers.whereLayer("cli").mayOnlyAccessLayers("api", "provenance", "engine").check(SKERRY);
    layers.whereLayer("markov").mayOnlyAccessLayers("api").check(SKERRY);
    layers.whereLayer("islands").mayOnlyAccessLayers("api", "markov").check(SKERRY);
    layers.whereLayer("montecarlo").mayOnlyAccessLayers("api", "markov", "islands").check(SKERRY);
    layers.whereLayer("slurm").mayOnlyAccessLayers("api").check(SKERRY);
    layers.whereLayer("report").mayOnlyAccessLayers("api").check(SKERRY);
  }

  @ParameterizedTest
  @CsvSource({
    "io.jhdf.., org.skerry.provenance.hdf",
    "org.apache.camel.., org.skerry.engine.run.routes",
    "de.siegmar.., org.skerry.islands.csv org.skerry.engine.measured",
    "picocli.., org.skerry.cli.."
  })
  void aFrameworkStaysInItsModule(String framework, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackages(home.split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(framework)
        .check(SKERRY);
  }

  @Test
  void theApiNeedsOnlyGuice() {
    classes()
        .that()
        .resideInAPackage("org.skerry.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.skerry.api..", "java..", "com.google.inject..", "org.jspecify..")
        .check(SKERRY);
  }

  @Test
  void monteCarloNeverSeesTheEnumeratedChain() {
    noClasses()
        .that()
        .resideInAnyPackage("org.skerry.montecarlo..", "org.skerry.islands.explore..")
        .and()
        .resideOutsideOfPackage("org.skerry.montecarlo.validation")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.skerry.islands.exact..", "org.skerry.markov..")
                .and(not(simpleName("DoubleDouble")))
                .and(not(simpleName("TypedNumbers"))))
        .check(SKERRY);
  }

  /** These types know four headings, 128 classes, two phases, and mirror lines every 45°. */
  @Test
  void onlyTheSquareLatticesOwnCodeAssumesIt() {
    var assumption =
        targetOwner(belongToAnyOf(MoveClass.class, Rates.class, Alternation.class))
            .and(not(target(nameMatching("PERIOD|SHARE|SWITCHING"))))
            .or(target(name("isMirrorLine")));
    noClasses()
        .that()
        .resideOutsideOfPackages("..square..", "org.skerry.islands")
        .and()
        .doNotBelongToAnyOf(
            BondCatalogue.class, ConstantField.class, TwoFields.class, Waveform.class)
        .should()
        .accessTargetWhere(assumption)
        .check(SKERRY);
  }

  @Test
  void stagesKnowNothingOfFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.skerry.markov..", "org.skerry.islands..", "org.skerry.montecarlo..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..")
        .check(SKERRY);
  }
}
