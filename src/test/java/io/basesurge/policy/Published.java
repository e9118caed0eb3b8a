package io.basesurge.policy;

import io.basesurge.Runs;
import io.basesurge.model.Scenario;
import java.util.List;

/**
 * A buyer under {@code projected}, with its quantiles open, and the least cost that it can have.
 */
record Published(String name, Scenario scenario, double leastCost) {
  static List<Published> twoSources() {
    return rows("whole-units.csv").stream()
        .filter(row -> row[0].equals("optimal"))
        .map(
            row ->
                of(
                    row,
                    """
                    demand: {distribution: 'uniform-integer', min: 0, max: %s},
                    sources: {far: {lead_time: %s}, near: {from: 'far', lead_time: 0, price: %s}},
                    holding_cost: %s, backorder_cost: %s
                    """
                        .formatted(row[1], row[2], row[3], row[4], row[5]),
                    row[6]))
        .toList();
  }

  /** A geometric count from 0 with mean 5 is the negative binomial of variance 30. */
  static List<Published> lostSales() {
    return rows("lost-sales.csv").stream()
        .map(
            row ->
                of(
                    row,
                    """
                    demand: {distribution: %s, mean: %s}, holding_cost: %s, lost_sale_cost: %s,
                    sources: {far: {lead_time: %s}}
                    """
                        .formatted(
                            row[0].equals("poisson")
                                ? "'poisson'"
                                : "'negative-binomial', sd: " + Math.sqrt(30),
                            row[1],
                            row[2],
                            row[3],
                            row[4]),
                    row[5]))
        .toList();
  }

  private static List<String[]> rows(String file) {
    return Runs.reference(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private static Published of(String[] row, String buyer, String cost) {
    return new Published(
        String.join(",", row),
        Runs.scenario("{parties: {far: {}, buyer: {policy: 'projected', " + buyer + "}}}"),
        Double.parseDouble(cost));
  }

  /** By how many percent the exact cost of the scenario's policy lies above the least. */
  double excess(Scenario chosen) {
    return 100 * (MarkovCost.of(chosen) / leastCost - 1);
  }
}
