package io.basesurge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.basesurge.model.Scenario;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String[] LAYERS =
      Stream.of(
              "stats",
              "model",
              "output",
              "forecast",
              "policy",
              "event",
              "ledger",
              "agent",
              "engine",
              "actors",
              "optimize",
              "input",
              "log",
              "study",
              "cluster",
              "report",
              "api",
              "cli")
          .map(name -> "io.basesurge." + name + "..")
          .toArray(String[]::new);
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Scenario.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachPackageImportsOnlyFromThoseBeforeIt() {
    classes().should().resideInAnyPackage(LAYERS).check(PRODUCT);
    for (int i = 0; i < LAYERS.length - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(LAYERS, i + 1, LAYERS.length))
          .check(PRODUCT);
    }
  }

  @Test
  void onlyTheActorsAndTheClusterKnowAkka() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.basesurge.actors..", "io.basesurge.cluster..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("akka..", "scala..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineNeedsTheOptionalLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.basesurge.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "ch.qos.logback..", "org.jline..", "me.tongfei..")
        .check(PRODUCT);
  }

  /** The log and a sweep's journal are written as the work goes, and so is the terminal. */
  @Test
  void everyOtherOutputIsAnOutputFile() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.basesurge.output")
        .and()
        .haveNameNotMatching(".*\\.(LogFile|Journal|Main|FullHeap)")
        .should()
        .callCodeUnitWhere(
            DescribedPredicate.describe(
                "a file is written",
                call ->
                    call.getTarget()
                        .getFullName()
                        .matches(
                            "java.nio.file.Files.(write|newOutputStream|newBufferedWriter).*|java.io.File(OutputStream|Writer).<init>.*")))
        .check(PRODUCT);
  }
}
