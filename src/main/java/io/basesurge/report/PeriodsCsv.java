package io.basesurge.report;

import io.basesurge.ledger.Account;
import io.basesurge.ledger.Lane;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Observer;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One replication period by period: a row for each period and party, the warm-up included. */
public final class PeriodsCsv implements Observer, AutoCloseable {
  private final CsvFile file;

  public PeriodsCsv(Path path) {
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
    file = new CsvFile(path, header, 3);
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
      for (int role = 0; role < 2; role++) {
        Lane lane = role < sources.size() ? ledger.lane(sources.get(role).index()) : null;
        row.add(lane == null ? null : lane.ordered());
        row.add(lane == null ? null : lane.delivered());
      }
      row.add(account.inOutage());
      file.row(row);
    }
  }

  public void publish() {
    file.publish();
  }

  @Override
  public void close() {
    file.close();
  }
}
