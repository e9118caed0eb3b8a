package io.basesurge.input.chain;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A time that may be random: the probability of each value, which may be a fraction. */
record Delay(SortedMap<Double, Double> chances) {
  static final Delay NONE = of(0);

  static Delay of(double time) {
    return new Delay(new TreeMap<>(Map.of(time, 1.0)));
  }

  /** This time, and then an independent other. */
  Delay then(Delay other) {
    SortedMap<Double, Double> sum = new TreeMap<>();
    chances.forEach(
        (a, p) -> other.chances.forEach((b, q) -> sum.merge(a + b, p * q, Double::sum)));
    return new Delay(sum);
  }

  /** Rounded at random, which keeps the mean: 2.3 is 2 or 3, with probabilities 0.7 and 0.3. */
  Delay inWholePeriods() {
    SortedMap<Double, Double> whole = new TreeMap<>();
    chances.forEach(
        (time, p) -> {
          double floor = Math.floor(time);
          whole.merge(floor, p * (1 - (time - floor)), Double::sum);
          whole.merge(floor + 1, p * (time - floor), Double::sum);
        });
    whole.values().removeIf(p -> p < 1e-12);
    return new Delay(whole);
  }

  boolean isWhole() {
    return chances.keySet().stream().allMatch(time -> time == Math.rint(time));
  }

  double mean() {
    return chances.entrySet().stream().mapToDouble(e -> e.getKey() * e.getValue()).sum();
  }

  double longest() {
    return Math.ceil(chances.lastKey());
  }
}
