package io.basesurge.input.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Reads a text that repeats only once, without growing on a column in which none repeats. */
public final class Memo<T> implements Function<String, T> {
  private static final int MOST = 50_000;

  private final Function<String, T> reading;
  private final Map<String, T> known = new HashMap<>();

  public Memo(Function<String, T> reading) {
    this.reading = reading;
  }

  @Override
  public T apply(String text) {
    if (known.size() == MOST) {
      known.clear();
    }
    return known.computeIfAbsent(text, reading);
  }
}
