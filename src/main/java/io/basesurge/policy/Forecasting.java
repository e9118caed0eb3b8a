package io.basesurge.policy;

/**
 * How a party forecasts a period's demand.
 *
 * @param window periods in a moving average, or 0 for exponential smoothing
 * @param smoothing the weight of the newest demand in exponential smoothing
 * @param endDemand whether it follows end customers' shared demand, not the orders on the party
 */
public record Forecasting(int window, double smoothing, boolean endDemand) {
  static Forecasting at(Site site, int window) {
    return new Forecasting(
        window, site.get(Keys.SMOOTHING), Keys.SIGNAL.at(site).equals("end-demand"));
  }
}
