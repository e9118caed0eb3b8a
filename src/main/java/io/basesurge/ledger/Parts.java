package io.basesurge.ledger;

import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import java.util.Arrays;

/**
 * The parts of all assembly lines in the {@link Ledger}. A line may have hundreds of inputs, so
 * each figure is one array, by link.
 */
final class Parts {
  final double[] ordered;
  final double[] delivered;
  final double[] waiting;
  private final double[] holdingCosts;

  /** In one unit of the product. */
  private final double[] quantities;

  Parts(Network network) {
    int links = network.assembles() ? network.links().size() : 0;
    ordered = new double[links];
    delivered = new double[links];
    waiting = new double[links];
    holdingCosts = new double[links];
    quantities = new double[links];
    Arrays.setAll(quantities, link -> network.link(link).quantity());
  }

  void takeTerms(Network terms) {
    Arrays.setAll(holdingCosts, link -> terms.holdingCost(terms.link(link)));
  }

  /** Takes the parts for so many units. Gives the link of one that is short, or else -1. */
  int use(Supply line, double units, double dust, double slack) {
    int lacking = -1;
    for (int i = line.link + 1; i <= line.lastInput; i++) {
      waiting[i] = Numbers.lessDust(waiting[i] - quantities[i] * units, quantities[i] * dust);
      if (waiting[i] < -quantities[i] * slack && lacking < 0) {
        lacking = i;
      }
    }
    return lacking;
  }

  /** What a party's waiting parts cost in this period. Audited books check its count of them. */
  double hold(Account party, int now, double counted, boolean audited) {
    double sum = 0;
    double perUnit = 0;
    double cost = 0;
    for (Supply line = party.firstLine; line != null; line = line.nextLine) {
      for (int i = line.link + 1; i <= line.lastInput; i++) {
        perUnit += quantities[i];
        sum += waiting[i];
        cost += holdingCosts[i] * waiting[i];
      }
    }
    if (audited && !(Math.abs(sum - counted) <= perUnit * party.slack())) {
      throw party.unbalanced(
          "parts", now, "it counts %s, but its events add up to %s".formatted(counted, sum));
    }
    return cost;
  }

  void copy(Parts other) {
    System.arraycopy(other.ordered, 0, ordered, 0, ordered.length);
    System.arraycopy(other.delivered, 0, delivered, 0, delivered.length);
    System.arraycopy(other.waiting, 0, waiting, 0, waiting.length);
  }

  void clear() {
    Arrays.fill(ordered, 0);
    Arrays.fill(delivered, 0);
  }
}
