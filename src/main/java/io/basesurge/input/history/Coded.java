package io.basesurge.input.history;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A long list of texts that repeat, each kept once and known by its code, from 0 as they occur. */
final class Coded extends AbstractList<String> {
  private final List<String> distinct = new ArrayList<>();
  private final int[] codes;

  Coded(int size, IntFunction<String> text) {
    codes = new int[size];
    Map<String, Integer> known = new HashMap<>();
    for (int i = 0; i < size; i++) {
      codes[i] =
          known.computeIfAbsent(
              text.apply(i),
              first -> {
                distinct.add(first);
                return distinct.size() - 1;
              });
    }
  }

  @Override
  public String get(int index) {
    return distinct.get(codes[index]);
  }

  @Override
  public int size() {
    return codes.length;
  }

  int code(int index) {
    return codes[index];
  }

  /** The texts, by their codes. */
  List<String> distinct() {
    return distinct;
  }

  /** How often each code occurs. */
  int[] counts() {
    int[] counts = new int[distinct.size()];
    for (int code : codes) {
      counts[code]++;
    }
    return counts;
  }
}
