package org.skerry.acceptance;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.skerry.acceptance.ArchitectureTest.SKERRY;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.api.Internal;
import org.skerry.islands.Drive;
import org.skerry.islands.Rates;
import org.skerry.islands.RatesModule;
import org.skerry.islands.exact.ExactModule;
import org.skerry.provenance.Audit;
import org.skerry.provenance.Cleanup;
import org.skerry.provenance.Journal;
import org.skerry.provenance.Run;
import org.skerry.provenance.Shelf;
import org.skerry.provenance.Store;

/** The packages within each module, and the names and visibility of their types. */
class PackagesTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  /** Released types cannot move, so these stay above the packages to which they hand their work. */
  private static final Class<?>[] FACADES = {
    Drive.class, Rates.class, RatesModule.class, ExactModule.class
  };

  /** The same in provenance, where they hand work to the layout of the files and to the audit. */
  private static final Class<?>[] STORE_FACADES = {
    Audit.class, Cleanup.class, Journal.class, Run.class, Shelf.class, Store.class
  };

  private static Stream<JavaClass> topLevel() {
    return SKERRY.stream()
        .filter(it -> it.isTopLevelClass() && !it.getSimpleName().equals("package-info"));
  }

  private static List<String> promised() throws IOException {
    return Files.readAllLines(RESOURCES.resolve("promised-types.txt"));
  }

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.skerry.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(belongToAnyOf(FACADES), alwaysTrue())
        .ignoreDependency(
            belongToAnyOf(STORE_FACADES),
            resideInAnyPackage("org.skerry.provenance.files", "org.skerry.provenance.audit"))
        .check(SKERRY);
  }

  @ParameterizedTest(name = "{0}.{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # within      | the package | may use these others
          engine        | catalog     |
          engine        | workflow    | catalog
          engine        | plan        | catalog workflow
          engine        | measured    | catalog workflow plan
          engine        | analysis    | catalog workflow plan measured
          engine        | fit         | catalog workflow plan measured analysis
          engine        | cluster     | catalog workflow plan
          engine.run    | cache       |
          engine.run    | resources   |
          engine.run    | results     |
          engine.run    | output      |
          engine.run    | routes      | cache resources
          cli           | options     |
          cli           | search      |
          cli           | views       | search
          cli           | commands    | options search views
          report        | print       |
          report        | html        | print
          report        | rows        | html
          report        | plots       | html rows
          report        | islands     | html rows
          provenance    | hdf         |
          markov.solve  | network     |
          markov.solve  | eliminate   | network
          markov.solve  | certify     | network
          markov.solve  | structure   | network
          markov.solve  | krylov      | network eliminate
          markov.solve  | direct      | network certify
          markov.solve  | refine      | network eliminate krylov certify
          montecarlo    | process     |
          montecarlo    | square      | process
          montecarlo    | general     | process
          montecarlo    | statistics  | process
          montecarlo    | walk        | process square general
          montecarlo    | basins      | process walk
          montecarlo    | trajectory  | process walk
          montecarlo    | traps       | process basins statistics
          montecarlo    | segments    | process walk basins statistics
          montecarlo    | passage     | process walk statistics segments
          islands.exact | square      |
          islands.exact | general     |
          islands.exact | chains      |
          islands.exact | growth      |
          islands.exact | states      | square general growth
          """)
  void aPackageUsesOnlyThoseBelowIt(String parent, String name, String below) {
    String prefix = "org.skerry." + parent + ".";
    String[] allowed =
        Stream.of((below == null ? name : name + " " + below).split(" ", -1))
            .map(it -> prefix + it + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(prefix + name + "..")
        .should()
        .dependOnClassesThat(resideInAnyPackage(prefix + ".").and(resideOutsideOfPackages(allowed)))
        .check(SKERRY);
  }

  @Test
  void nothingInTheExactMethodBuildsOnItsAnalyses() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.skerry.islands.exact.analysis..")
        .and()
        .doNotBelongToAnyOf(ExactModule.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.skerry.islands.exact.analysis..")
        .check(SKERRY);
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    Set<String> described = new HashSet<>();
    for (String folder : List.of("pipeline", "plugins", "provenance")) {
      try (Stream<Path> files = Files.walk(Skerry.ROOT.resolve(folder))) {
        files
            .filter(it -> it.endsWith("package-info.java"))
            .map(it -> it.getParent().toString().replace('/', '.').replaceFirst(".*\\.java\\.", ""))
            .forEach(described::add);
      }
    }
    assertThat(described).containsAll(topLevel().map(JavaClass::getPackageName).collect(toSet()));
  }

  @Test
  void aPublicTypeIsPromisedOrMarkedInternal() throws IOException {
    assertThat(
            topLevel()
                .filter(
                    it ->
                        it.getModifiers().contains(JavaModifier.PUBLIC)
                            && !it.isAnnotatedWith(Internal.class))
                .map(JavaClass::getName))
        .containsExactlyInAnyOrderElementsOf(promised());
  }

  @Test
  void onlyPromisedTypesShareAName() throws IOException {
    List<String> promised = promised();
    Map<String, List<JavaClass>> namesakes =
        topLevel().collect(groupingBy(JavaClass::getSimpleName));

    assertThat(
            namesakes.values().stream()
                .filter(it -> it.size() > 1)
                .flatMap(List::stream)
                .map(JavaClass::getName)
                .filter(it -> !promised.contains(it)))
        .isEmpty();
  }
}
