package io.basesurge.report;

import io.basesurge.ledger.Outcome;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A row for each replication and party, to find the one that is worth a look. */
public final class ReplicationsCsv extends CsvFile<ReplicationsCsv.Row>
    implements Consumer<Outcome> {
  record Row(Outcome run, int party) {}

  private final int parties;

  public ReplicationsCsv(Path path, Network network) {
    super(path, columns(network));
    parties = network.size();
  }

  private static Table<Row> columns(Network network) {
    Table<Row> table =
        new Table<Row>("", List.of())
            .text("replication", row -> row.run().replication())
            .text("party", row -> network.name(row.party()))
            .number("chain_profit", row -> row.run().chainProfit());
    Figure.SUMS.forEach(sum -> table.number(sum.key(), row -> row.run().mean(row.party(), sum)));
    return table;
  }

  @Override
  public void accept(Outcome outcome) {
    IntStream.range(0, parties).forEach(party -> add(new Row(outcome, party)));
  }
}
