package io.basesurge.optimize.exact;

/**
 * How hard to search.
 *
 * @param work the {@link WorkLimit} of a search
 * @param tolerance of the stationary distributions that it compares
 * @param standingOrderDetail the largest units x periods of a fractional standing order
 * @param capPeriods the longest cycle of a fractional cap, other than one unit in so many periods
 */
record SearchDetail(double work, double tolerance, int standingOrderDetail, int capPeriods) {
  static final SearchDetail THOROUGH = new SearchDetail(4e8, 1e-9, 3000, 5);
  static final SearchDetail COARSE = new SearchDetail(6e6, 1e-5, 150, 2);
}
