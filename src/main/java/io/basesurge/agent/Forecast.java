package io.basesurge.agent;

import io.basesurge.policy.Forecasting;
import io.basesurge.stats.Sum;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A moving average, or exponential smoothing. Either starts at the mean demand. */
final class Forecast {
  private final Forecasting rule;
  private final double[] window;
  private final Sum sum = new Sum();
  private double[] reports = new double[4];
  private int reported;
  private int oldest;
  private double value;

  /** Reports that {@code before} has not yet used carry over. */
  Forecast(Forecasting rule, double mean, @Nullable Forecast before) {

    this.rule = rule;
    window = new double[rule.window()];
    Arrays.fill(window, mean);
    value = mean;
    if (before != null) {
      reports = before.reports;
      reported = before.reported;
    }
  }

  Forecasting rule() {
    return rule;
  }

  /** Holds a retailer's end demand for the next forecast. */
  void reported(double quantity) {
    if (reported == reports.length) {
      reports = Arrays.copyOf(reports, 2 * reported);
    }
    reports[reported++] = quantity;
  }

  /**
   * Takes in the demand on the party, or that of its own and the reported end customers, and
   * returns the new forecast. Before the first order there is no report, so the mean stands in.
   */
  double update(double demand, double customers, boolean first) {
    double endDemand = customers;
    for (int i = 0; i < reported; i++) {
      endDemand += reports[i];
    }
    reported = 0;
    return update(!rule.endDemand() ? demand : first ? value : endDemand);
  }

  private double update(double demand) {
    if (window.length == 0) {
      value += rule.smoothing() * (demand - value);
      return value;
    }
    value += (demand - window[oldest]) / window.length;
    window[oldest] = demand;
    if (++oldest == window.length) {
      oldest = 0;
      // Adding up afresh once a round keeps rounding errors from gathering.
      for (double each : window) {
        sum.add(each);
      }
      value = sum.take() / window.length;
    }
    return value;
  }
}
