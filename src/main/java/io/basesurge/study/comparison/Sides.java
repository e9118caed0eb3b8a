package io.basesurge.study.comparison;

import io.basesurge.model.KeyPath;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Something as the whole chain sees it, and as each party does, in order of name. */
public record Sides<T>(T chain, Map<String, T> parties) {
  public Sides {
    parties = Collections.unmodifiableSortedMap(new TreeMap<>(parties));
  }

  /** Asks {@code view} for each party by name, and for the chain with null. */
  public static <T> Sides<T> of(Scenario scenario, Function<@Nullable String, T> view) {
    return new Sides<>(
        view.apply(null),
        scenario.parties().stream()
            .collect(Collectors.toMap(Party::name, party -> view.apply(party.name()))));
  }

  public <U> Sides<U> map(Function<T, U> view) {
    Map<String, U> each = new TreeMap<>();
    parties.forEach((name, value) -> each.put(name, view.apply(value)));
    return new Sides<>(view.apply(chain), each);
  }

  /** Each side under its path in the output: {@code chain}, then {@code parties.NAME}. */
  public void forEach(BiConsumer<KeyPath, T> action) {
    action.accept(KeyPath.of("chain"), chain);
    parties.forEach((name, value) -> action.accept(KeyPath.of("parties", name), value));
  }

  /** A party's by its name, or the chain's for null. */
  public T of(@Nullable String side) {
    return side == null ? chain : party(side);
  }

  public T party(String name) {
    return Objects.requireNonNull(parties.get(name), name);
  }
}
