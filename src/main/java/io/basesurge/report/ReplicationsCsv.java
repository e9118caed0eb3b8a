package io.basesurge.report;

import io.basesurge.ledger.Outcome;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A row for each replication and party, to find the one that is worth a look. */
public final class ReplicationsCsv implements Consumer<Outcome>, AutoCloseable {
  private final CsvFile file;
  private final Network network;

  public ReplicationsCsv(Path path, Network network) {
    this.network = network;
    List<String> header = new ArrayList<>(List.of("replication", "party", "chain_profit"));
    Figure.SUMS.forEach(figure -> header.add(figure.key()));
    file = new CsvFile(path, header, 3);
  }

  @Override
  public void accept(Outcome outcome) {
    for (int party = 0; party < network.size(); party++) {
      List<Object> row =
          new ArrayList<>(
              List.of(outcome.replication(), network.party(party).name(), outcome.chainProfit()));
      for (Figure figure : Figure.SUMS) {
        row.add(outcome.mean(party, figure));
      }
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
