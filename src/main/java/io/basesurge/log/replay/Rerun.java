package io.basesurge.log.replay;

import io.basesurge.agent.Chain;
import io.basesurge.engine.Replication;
import io.basesurge.event.Event;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Observer;
import io.basesurge.ledger.Summary;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.RunFailedException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs the agents alongside a log, a period at a time, on the log's draws. */
final class Rerun {
  private final Session session;
  private final Chain changed;
  private final LoggedDraws draws;
  private final int first;
  private final int last;
  private final Tally before;
  private final Tally after;

  /** Runs the chain {@code opening} up to period {@code from}, and the changed one from there. */
  Rerun(Session session, Chain opening, Chain changed, int from, int first, int last) {
    this.session = session;
    this.changed = changed;
    this.first = first;
    this.last = last;
    draws = new LoggedDraws(session.header());
    before = new Tally(session.network());
    after = new Tally(opening.network());
    Replication replication =
        new Replication(
            opening,
            draws.in(opening.network()),
            event -> {
              if (event.period() < from) {
                requireLogged(event);
              }
              after.metrics.accept(event);
            });
    long number = 1;
    for (int period = 0; period <= last; period++) {
      if (period == from && from > 0) {
        replication.adopt(changed, draws.in(changed.network()));
        after.metrics.closeThrough(period - 1);
        after.metrics.ledger().adopt(changed.network());
      }
      for (; number <= session.size() && session.event(number).period() == period; number++) {
        draws.read(session.event(number));
        before.metrics.accept(session.event(number));
      }
      replication.runPeriod();
    }
  }

  /**
   * The agents' memories are not in the log, so they must arrive at the logged state themselves.
   */
  private void requireLogged(Event event) {
    if (event.number() > session.size()
        || !Verification.same(session.header(), session.event(event.number()), event)) {
      throw new RunFailedException(
          "The agents depart from the log at event %s in period %s, before the what-if begins. The command verify shows how."
              .formatted(event.number(), event.period()));
    }
  }

  List<Note> notes() {
    return draws.notes();
  }

  WhatIf.Run logged() {
    return before.side(session.network());
  }

  WhatIf.Run changed() {
    return after.side(changed.network());
  }

  /** One run's figures over the compared periods. */
  private final class Tally implements Observer {
    final Metrics metrics;
    private final double[] peaks;

    Tally(Network network) {
      peaks = new double[network.size()];
      metrics =
          new Metrics(
              Audit.measuring(network, first, last),
              session.header().replication(),
              false,
              List.of(this));
    }

    @Override
    public void periodClosed(Ledger ledger) {
      for (int i = 0; ledger.period() >= first && i < peaks.length; i++) {
        peaks[i] = Math.max(peaks[i], ledger.account(i).backlog());
      }
    }

    WhatIf.Run side(Network network) {
      Summary summary = new Summary(network);
      summary.accept(metrics.finish(last));
      Map<String, Double> byName = new TreeMap<>();
      for (int i = 0; i < peaks.length; i++) {
        byName.put(network.name(i), peaks[i]);
      }
      return new WhatIf.Run(summary.result(false), byName);
    }
  }
}
