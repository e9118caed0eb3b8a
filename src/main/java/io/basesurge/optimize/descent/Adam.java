package io.basesurge.optimize.descent;

import java.util.List;

/**
 * Steps of about a given share of each lever's scale, however steep its slope: the recent mean
 * slope over its root mean square (Adam). A lever with a ceiling is kept as its distance below
 * that, so that it moves along with it.
 */
final class Adam {
  private static final double MOMENTUM = 0.8;
  private static final double MEMORY = 0.99;

  /**
   * Levers stay this share of a scale inside their bounds. On a bound there is often a kink, and
   * the slope that counts is the one inside.
   */
  private static final double INSIDE = 1e-4;

  /** A lever that covers this share of all that its steps allowed is short of its goal. */
  private static final double HURRY = 0.5;

  private final List<Lever> levers;
  private final double[] place;
  private final double[] scale;
  private final double[] mean;
  private final double[] square;
  private final double[] marked;
  private double allowed;
  private double weight;

  Adam(List<Lever> levers, double[] start) {
    this.levers = levers;
    scale = levers.stream().mapToDouble(Lever::scale).toArray();
    place = new double[scale.length];
    mean = place.clone();
    square = place.clone();
    marked = place.clone();
    for (int i = 0; i < place.length; i++) {
      int ceiling = levers.get(i).ceiling();
      place[i] = bounded(i, start[i] - (ceiling == Lever.FREE ? 0 : start[ceiling]));
    }
  }

  private double lowest(int i) {
    Lever lever = levers.get(i);
    return lever.min() + Math.min(INSIDE * lever.scale(), (lever.max() - lever.min()) / 2);
  }

  private double highest(int i) {
    Lever lever = levers.get(i);
    return (lever.ceiling() == Lever.FREE ? lever.max() : 0) - INSIDE * lever.scale();
  }

  private double bounded(int i, double value) {
    return Math.max(lowest(i), Math.min(highest(i), value));
  }

  double[] values() {
    double[] values = place.clone();
    for (int i = 0; i < values.length; i++) {
      int ceiling = levers.get(i).ceiling();
      values[i] += ceiling == Lever.FREE ? 0 : values[ceiling];
    }
    return values;
  }

  /** Takes one step, and returns the slopes that it followed. */
  double[] step(double[] slopes, double factor, double length) {
    double[] pulls = new double[place.length];
    weight = MEMORY * weight + (1 - MEMORY);
    for (int i = place.length - 1; i >= 0; i--) {
      pulls[i] += factor * slopes[i];
      if (levers.get(i).ceiling() != Lever.FREE) {
        pulls[levers.get(i).ceiling()] += pulls[i];
      }
      mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * pulls[i];
      square[i] = MEMORY * square[i] + (1 - MEMORY) * pulls[i] * pulls[i];
      // Slopes far below the stake are rounding errors.
      double floor = 1e-6 * levers.get(i).stake() / levers.get(i).scale();
      double stride = mean[i] / (Math.sqrt(square[i] / weight) + floor);
      place[i] = bounded(i, place[i] - length * scale[i] * stride);
    }
    allowed += length;
    return pulls;
  }

  /** From here on, slopes are means over so many times as many paths. */
  void calm(double times) {
    for (int i = 0; i < square.length; i++) {
      mean[i] = 0;
      square[i] /= times;
    }
  }

  /** Whether a bound keeps the lever from following this slope. */
  boolean isHeld(int i, double slope) {
    return (slope > 0 ? place[i] - lowest(i) : highest(i) - place[i]) < 0.02 * scale[i];
  }

  /** Begins to measure how far the levers go. */
  void mark() {
    System.arraycopy(place, 0, marked, 0, place.length);
    allowed = 0;
  }

  /**
   * Lengthens the steps of those that have hurried since the mark. Returns their share of stakes.
   */
  double widen() {
    double hurried = 0;
    for (int i = 0; i < place.length; i++) {
      if (Math.abs(place[i] - marked[i]) > HURRY * allowed * scale[i]) {
        scale[i] *= 4;
        hurried += levers.get(i).stake();
      }
    }
    mark();
    return hurried / levers.stream().mapToDouble(Lever::stake).sum();
  }
}
