package io.basesurge.policy;

import io.basesurge.model.Checks;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The type of a policy that comes with Basesurge, declared by the policy's own class. */
record BuiltIn(
    String name,
    List<String> aliases,
    boolean usesTwoSources,
    List<Parameter> parameters,
    List<Option> options,
    Function<Site, Policy> rule,
    BiConsumer<Site, Checks> checker)
    implements PolicyType {

  /** A rule for one source. It has no memory, so all replications share it. */
  static BuiltIn single(String name, Function<Site, Policy> rule, Parameter... parameters) {
    return multiple(name, rule, parameters).with(Option.SOURCE);
  }

  /** The same for a regular and an expedited source. */
  static BuiltIn dual(String name, Function<Site, Policy> rule, Parameter... parameters) {
    return new BuiltIn(name, List.of(), true, List.of(parameters), List.of(), rule, (s, c) -> {});
  }

  /** The same for any number of sources. */
  static BuiltIn multiple(String name, Function<Site, Policy> rule, Parameter... parameters) {
    return new BuiltIn(name, List.of(), false, List.of(parameters), List.of(), rule, (s, c) -> {});
  }

  BuiltIn alias(String... names) {
    return new BuiltIn(name, List.of(names), usesTwoSources, parameters, options, rule, checker);
  }

  BuiltIn with(Option... more) {
    List<Option> all = Stream.concat(options.stream(), Stream.of(more)).toList();
    return new BuiltIn(name, aliases, usesTwoSources, parameters, all, rule, checker);
  }

  BuiltIn checkedBy(BiConsumer<Site, Checks> check) {
    return new BuiltIn(name, aliases, usesTwoSources, parameters, options, rule, check);
  }

  @Override
  public void check(Site site, Checks checks) {
    checker.accept(site, checks);
  }

  @Override
  public Supplier<Policy> prepare(Site site) {
    Policy policy = rule.apply(site);
    return () -> policy;
  }
}
