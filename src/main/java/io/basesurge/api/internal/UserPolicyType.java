package io.basesurge.api.internal;

import io.basesurge.api.MultiSourcePolicy;
import io.basesurge.api.OrderingPolicy;
import io.basesurge.api.PolicyParameter;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Party;
import io.basesurge.model.RunFailedException;
import io.basesurge.policy.Option;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policy;
import io.basesurge.policy.PolicyType;
import io.basesurge.policy.Site;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;

/** A user's class, as one of the types that scenarios may name. */
public record UserPolicyType(
    String name,
    List<Parameter> parameters,
    boolean usesTwoSources,
    boolean usesAllSources,
    Supplier<? extends OrderingPolicy> factory)
    implements PolicyType {

  /** Asks one instance what it declares. Whatever goes wrong in that is bad input. */
  public static UserPolicyType of(String origin, Supplier<? extends OrderingPolicy> factory) {
    UserPolicyType type;
    try {
      OrderingPolicy sample = factory.get();
      type =
          new UserPolicyType(
              Objects.requireNonNull(sample.name(), "name() returned null"),
              sample.parameters().stream().map(UserPolicyType::parameter).toList(),
              !(sample instanceof MultiSourcePolicy) && sample.usesTwoSources(),
              sample instanceof MultiSourcePolicy,
              factory);
    } catch (RuntimeException
        | LinkageError
        | ServiceConfigurationError
        | AssertionError
        | StackOverflowError e) {
      throw new BadInputException(origin + " cannot be used as a policy: " + rootCause(e), e);
    }
    if (!type.name.matches("\\p{L}[\\p{L}\\d_-]*")) {
      throw new BadInputException(
          "%s is named \"%s\"; use a letter, then letters, digits and hyphens"
              .formatted(origin, type.name));
    }
    if (type.parameters.stream().map(Parameter::key).distinct().count() < type.parameters.size()) {
      throw new BadInputException(origin + " has two parameters of one name; rename one");
    }
    return type;
  }

  static Throwable rootCause(Throwable thrown) {
    boolean wrapper =
        thrown instanceof ServiceConfigurationError
            || thrown instanceof ExceptionInInitializerError;
    return wrapper && thrown.getCause() != null ? rootCause(thrown.getCause()) : thrown;
  }

  private static Parameter parameter(PolicyParameter declared) {
    return new Parameter(
        declared.name(),
        Parameter.Kind.valueOf(declared.kind().name()),
        declared.min(),
        declared.max(),
        declared.defaultValue().isPresent() ? declared.defaultValue().getAsDouble() : null,
        false);
  }

  @Override
  public List<Option> options() {
    return usesTwoSources || usesAllSources ? List.of() : List.of(Option.SOURCE);
  }

  @Override
  public Supplier<Policy> prepare(Site site) {
    Map<String, Double> values = new LinkedHashMap<>();
    parameters.forEach(parameter -> values.put(parameter.key(), parameter.in(site.spec())));
    return () -> new UserPolicy(instance(site.party()), values, site, usesTwoSources);
  }

  private OrderingPolicy instance(Party party) {
    try {
      return factory.get();
    } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
      throw new RunFailedException(
          "%s failed before period 1: its policy %s threw %s"
              .formatted(party.name(), name, rootCause(e)),
          e);
    }
  }
}
