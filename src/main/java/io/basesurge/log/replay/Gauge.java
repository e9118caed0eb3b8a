package io.basesurge.log.replay;

import io.basesurge.ledger.Account;
import io.basesurge.model.Figure;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Something that can be read off a party's account at any moment. */
public record Gauge(String key, ToDoubleFunction<Account> reading) {
  /** The party's state, then the figures that flow in a period and are not part of it. */
  public static final List<Gauge> ALL =
      Stream.concat(
              Stream.of(
                  new Gauge("on_hand", Account::onHand),
                  new Gauge("backlog", Account::backlog),
                  new Gauge("net_stock", Account::netStock),
                  new Gauge("on_order", Account::onOrder),
                  new Gauge("position", account -> account.netStock() + account.onOrder()),
                  new Gauge("outage", account -> account.inOutage() ? 1 : 0),
                  new Gauge("cumulative_profit", Account::cumulativeProfit)),
              Figure.SUMS.stream()
                  .filter(figure -> figure != Figure.STOCK && figure != Figure.BACKLOG)
                  .map(figure -> new Gauge(figure.key(), account -> account.get(figure))))
          .toList();

  public double of(Account account) {
    return reading.applyAsDouble(account);
  }
}
