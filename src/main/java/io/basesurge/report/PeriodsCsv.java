package io.basesurge.report;

import io.basesurge.ledger.Account;
import io.basesurge.ledger.Lane;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Observer;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One replication period by period: a row for each period and party, the warm-up included. */
public final class PeriodsCsv extends CsvFile<PeriodsCsv.Row> implements Observer {
  record Row(Ledger ledger, int party) {
    Account account() {
      return ledger.account(party);
    }

    List<Network.Link> sources() {
      return ledger.network().sources(party);
    }
  }

  public PeriodsCsv(Path path, Network network) {
    super(path, columns(network));
  }

  private static Table<Row> columns(Network network) {
    Table<Row> table =
        new Table<Row>("", List.of())
            .text("period", row -> row.ledger().period())
            .text("party", row -> network.name(row.party()))
            .text(
                "measured",
                row -> row.ledger().period() > row.ledger().network().scenario().warmup());
    Figure.SUMS.forEach(figure -> table.number(figure.key(), row -> row.account().get(figure)));
    table.number("on_order", row -> row.account().onOrder());
    source(table, "regular", 1, sources -> 0);
    source(table, "expedited", 2, sources -> sources - 1);
    table.text("outage", row -> row.account().inOutage());
    int most =
        network.scenario().parties().stream().mapToInt(p -> p.sources().size()).max().orElse(0);
    IntStream.range(1, most - 1).forEach(i -> source(table, "middle_" + i, i + 2, sources -> i));
    return table;
  }

  /**
   * Two columns for a source that parties with so many sources have, at a place that may depend on
   * how many.
   */
  private static void source(Table<Row> table, String name, int fewest, IntUnaryOperator place) {
    Function<Row, Optional<Lane>> lane =
        row ->
            Optional.of(row.sources())
                .filter(all -> all.size() >= fewest)
                .map(all -> row.ledger().lane(all.get(place.applyAsInt(all.size())).index()));
    table.text(name + "_order", row -> lane.apply(row).map(Lane::ordered).orElse(null));
    table.text(name + "_delivery", row -> lane.apply(row).map(Lane::delivered).orElse(null));
  }

  @Override
  public void periodClosed(Ledger ledger) {
    IntStream.range(0, ledger.network().size()).forEach(party -> add(new Row(ledger, party)));
  }
}
