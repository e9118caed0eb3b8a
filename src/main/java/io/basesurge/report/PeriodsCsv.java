package io.basesurge.report;

import io.basesurge.ledger.Account;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Observer;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One replication period by period: a row for each period and party, the warm-up included. */
public final class PeriodsCsv implements Observer, AutoCloseable {
  private final CsvFile file;

  /** The most sources that any party has between its slowest and its fastest. */
  private final int middle;

  public PeriodsCsv(Path path, Scenario scenario) {
    middle =
        scenario.parties().stream()
            .mapToInt(party -> party.sources().size() - 2)
            .reduce(0, Math::max);
    List<String> header = new ArrayList<>(List.of("period", "party", "measured"));
    Figure.SUMS.forEach(figure -> header.add(figure.key()));
    header.addAll(
        List.of(
            "on_order",
            "regular_order",
            "regular_delivery",
            "expedited_order",
            "expedited_delivery",
            "outage"));
    for (int place = 1; place <= middle; place++) {
      header.addAll(List.of("middle_" + place + "_order", "middle_" + place + "_delivery"));
    }
    file = new CsvFile(path, header, 3);
  }

  @Override
  public boolean readsEvents() {
    return false;
  }

  @Override
  public void periodClosed(Ledger ledger) {
    Network network = ledger.network();
    for (int party = 0; party < network.size(); party++) {
      Account account = ledger.account(party);
      List<@Nullable Object> row = new ArrayList<>();
      row.add(ledger.period());
      row.add(network.party(party).name());
      row.add(ledger.period() > network.scenario().warmup());
      Figure.SUMS.forEach(figure -> row.add(account.get(figure)));
      row.add(account.onOrder());
      List<Network.Link> sources = network.sources(party);
      int fastest = sources.size() - 1;
      add(row, ledger, fastest >= 0 ? sources.get(0) : null);
      add(row, ledger, fastest > 0 ? sources.get(fastest) : null);
      row.add(account.inOutage());
      for (int place = 1; place <= middle; place++) {
        add(row, ledger, place < fastest ? sources.get(place) : null);
      }
      file.row(row);
    }
  }

  private static void add(
      List<@Nullable Object> row, Ledger ledger, Network.@Nullable Link source) {
    row.add(source == null ? null : ledger.lane(source.index()).ordered());
    row.add(source == null ? null : ledger.lane(source.index()).delivered());
  }

  public void publish() {
    file.publish();
  }

  @Override
  public void close() {
    file.close();
  }
}
