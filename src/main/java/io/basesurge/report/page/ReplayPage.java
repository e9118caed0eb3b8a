package io.basesurge.report.page;

import io.basesurge.input.ScenarioWriter;
import io.basesurge.ledger.Ledger;
import io.basesurge.log.replay.Replay;
import io.basesurge.log.replay.Session;
import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.report.Notes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The page of {@code replay}: a slider over the log's periods, and the figures they add up to. */
public final class ReplayPage {
  private ReplayPage() {}

  /** The slider opens at that period; if it is null, where the charts of a run would. */
  public static Page of(Session session, @Nullable Integer period) {
    Replay replay = session.replay();
    Network network = session.network();
    Scenario scenario = network.scenario();
    int last = replay.lastPeriod();
    int wanted = period == null ? Timeline.firstOfInterest(scenario) : period;
    int focus = Math.max(0, Math.min(last, wanted));
    Timeline timeline = new Timeline(network, last, focus);
    Frames frames = new Frames(session, focus);
    Ledger ledger = new Ledger(network);
    for (int now = 0; now <= last; now++) {
      session.events(now, now).forEach(frames.andThen(ledger::book));
      if (now == 0) {
        frames.close(ledger);
      }
      ledger.closePeriod(
          closed -> {
            timeline.periodClosed(closed);
            frames.close(closed);
          });
    }
    long replication = replay.header().replication();
    String basis =
        "Replication %s of %s, replayed from %s."
            .formatted(
                replication, scenario.replications(), Numbers.count(replay.events(), "event"));
    Result result = replay.result().orElse(null);
    if (result == null) {
      return new Page("Replay", scenario.name(), "The log holds no whole period.", basis)
          .notes(replay.warnings())
          .section("The network", List.of(Excerpt.of(network)))
          .inputs(ScenarioWriter.toJson(scenario));
    }
    ResultBlocks blocks = new ResultBlocks(result);
    return new Page("Replay", scenario.name(), blocks.finding(), basis + " " + blocks.precision())
        .notes(Notes.words(result.notes()))
        .section("Period by period", List.of(frames))
        .section("Stock and orders over time", timeline.blocks(replication))
        .section("Who earns what", blocks.profits())
        .section("The network", blocks.network())
        .inputs(ScenarioWriter.toJson(scenario));
  }
}
