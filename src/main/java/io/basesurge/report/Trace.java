package io.basesurge.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A series over periods, thinned as it comes. Of each stretch it keeps the lowest and the highest
 * value, so that no peak is lost.
 */
public final class Trace {
  private record Extremes(int lowAt, double low, int highAt, double high) {}

  private final int stretch;
  private final List<Extremes> kept = new ArrayList<>();
  private int taken;
  private int lowAt;
  private int highAt;
  private double low;
  private double high;

  public Trace(int stretch) {
    this.stretch = stretch;
  }

  /** The stretch that leaves about {@code points} of so many periods; 1 if all of them fit. */
  public static int stretch(int periods, int points) {
    return periods <= points ? 1 : (int) Math.ceil(2.0 * periods / points);
  }

  /** In a sentence, what a stretch above 1 means. */
  public static String thinning(int stretch, String periods) {
    return "each stretch of %s %s is drawn by its lowest and its highest value."
        .formatted(Words.number(stretch), periods);
  }

  public void add(int period, double value) {
    if (taken == 0 || value < low) {
      low = value;
      lowAt = period;
    }
    if (taken == 0 || value > high) {
      high = value;
      highAt = period;
    }
    if (++taken == stretch) {
      endStretch();
    }
  }

  private void endStretch() {
    if (taken > 0) {
      kept.add(new Extremes(lowAt, low, highAt, high));
    }
    taken = 0;
  }

  /** Ends the series, and hands over each period that is kept with its value, in order. */
  public void forEach(BiConsumer<Integer, Double> point) {
    endStretch();
    for (Extremes each : kept) {
      if (each.highAt() < each.lowAt()) {
        point.accept(each.highAt(), each.high());
      }
      point.accept(each.lowAt(), each.low());
      if (each.highAt() > each.lowAt()) {
        point.accept(each.highAt(), each.high());
      }
    }
  }

  /** Ends the series, and draws the highest values and the lowest as two strands of one line. */
  public void outline(LineChart.Line line) {
    endStretch();
    kept.forEach(each -> line.point(each.highAt(), each.high()));
    line.point(highAt, Double.NaN);
    kept.forEach(each -> line.point(each.lowAt(), each.low()));
  }
}
