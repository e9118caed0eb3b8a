package io.basesurge.model;

import java.util.List;
import java.util.stream.Collectors;

/** Every mistake found in a scenario, or in the part of one that was being built. */
public final class InvalidScenarioException extends BadInputException {
  private final List<Mistake> mistakes;

  public InvalidScenarioException(List<Mistake> mistakes) {
    super(mistakes.stream().map(Mistake::toString).collect(Collectors.joining("\n")));
    this.mistakes = List.copyOf(mistakes);
  }

  /** One mistake, under a party's key. */
  public InvalidScenarioException(String party, String key, String message) {
    this(List.of(new Mistake(KeyPath.of("parties", party, key), message)));
  }

  public List<Mistake> mistakes() {
    return mistakes;
  }
}
