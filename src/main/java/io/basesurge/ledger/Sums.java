package io.basesurge.ledger;

import io.basesurge.stats.Spread;

/** One party's figures in an {@link Outcome}. */
final class Sums extends Amounts {
  final Spread demands = new Spread();
  final Spread orders = new Spread();
  double servedOnTime;
  int periodsShort;
  double firstHalfHeld;

  void addPeriod(Account account) {
    add(account);
    demands.add(account.demand);
    if (account.holdsStock) {
      orders.add(account.ordered);
    }
    servedOnTime += account.servedOnTime;
    periodsShort += account.periodsShort;
  }
}
