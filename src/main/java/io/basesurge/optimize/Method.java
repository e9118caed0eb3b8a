package io.basesurge.optimize;

import io.basesurge.model.Feature;
import io.basesurge.model.Features;
import io.basesurge.model.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One way to fill in a scenario's open parameters. */
public interface Method {
  /** The features whose effects it takes into account. It is asked about no others. */
  Set<Feature> supported();

  /** The best values, or nothing where the policies or the numbers do not suit the method. */
  Optional<Choice> choose(Scenario scenario);

  /** The answer of the first method that supports these features and has one. */
  static Optional<Choice> first(List<Method> methods, Features features) {
    return methods.stream()
        .filter(method -> features.within(method.supported()))
        .flatMap(method -> method.choose(features.scenario()).stream())
        .findFirst();
  }
}
