package io.basesurge;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.basesurge.model.Arithmetic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * All that feeds an event gives the same bits on every processor. Java promises that of its
 * operators, StrictMath and what is built on them, such as Commons Math's FastMath. It does not
 * promise it of Math's exp, log, pow and the like, so nothing within reach may call those.
 */
class PortabilityTest {
  private static final Pattern FEEDS_EVENTS =
      Pattern.compile(
          "io\\.basesurge\\.(model|policy|event|agent|engine|actors|optimize|input|study\\.negotiation)\\..*");
  private static final Pattern BY_PROCESSOR =
      Pattern.compile(
          "java\\.lang\\.Math\\.(exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)h?|atan2)"
              + "|java\\.util\\..*\\.next(Gaussian|Exponential)");

  /** Commons Math's distributions each hold a generator of its own, which nothing here draws on. */
  private static final Pattern LIBRARY =
      Pattern.compile("org\\.apache\\.commons\\.(rng|math3(?!\\.random))\\..*");

  private static final String SAMPLERS = "org.apache.commons.rng.sampling.distribution.";

  /**
   * Samplers in which such a result only decides a comparison: whether to accept a candidate, or
   * where a count ends. Its last bit never reaches a draw, unless it tips that comparison.
   */
  private static final Set<String> ONLY_COMPARE =
      Set.of(
          "ZigguratSampler$NormalizedGaussian",
          "ZigguratSampler$Exponential",
          "AhrensDieterMarsagliaTsangGammaSampler$MarsagliaTsangGammaSampler",
          // Below shape 1, which only the rate of a negative binomial count asks of it.
          "AhrensDieterMarsagliaTsangGammaSampler$AhrensDieterGammaSampler",
          "SmallMeanPoissonSampler",
          "KempSmallMeanPoissonSampler",
          "LargeMeanPoissonSampler",
          "InternalUtils$FactorialLog",
          "InternalGamma");

  @Test
  void nothingWithinReachOfAnEventUsesTheProcessorsFunctions() {
    JavaClasses product = ArchitectureTest.PRODUCT;
    Deque<JavaClass> waiting = new ArrayDeque<>();
    product.stream().filter(c -> FEEDS_EVENTS.matcher(c.getName()).matches()).forEach(waiting::add);
    Set<String> seen = new HashSet<>(waiting.stream().map(JavaClass::getName).toList());
    Set<String> callers = new TreeSet<>();
    while (!waiting.isEmpty()) {
      JavaClass type = waiting.remove();
      for (JavaAccess<?> access : type.getAccessesFromSelf()) {
        AccessTarget target = access.getTarget();
        String owner = target.getOwner().getName();
        if (BY_PROCESSOR.matcher(owner + "." + target.getName()).matches()) {
          callers.add(type.getName().replace(SAMPLERS, ""));
        } else if (product.contain(owner) && seen.add(owner)) {
          waiting.add(product.get(owner));
        } else if (LIBRARY.matcher(owner).matches() && seen.add(owner)) {
          waiting.add(library(target.getOwner()));
        }
      }
    }
    assertThat(seen).contains("org.apache.commons.math3.util.ContinuedFraction");
    assertThat(callers).contains("ZigguratSampler$NormalizedGaussian");
    callers.removeAll(ONLY_COMPARE);
    assertThat(callers).containsExactly(Arithmetic.class.getName());
  }

  private static JavaClass library(JavaClass type) {
    return ArchConfiguration.withThreadLocalScope(
        configuration -> {
          configuration.setResolveMissingDependenciesFromClassPath(false);
          return new ClassFileImporter().importClass(type.reflect());
        });
  }
}
