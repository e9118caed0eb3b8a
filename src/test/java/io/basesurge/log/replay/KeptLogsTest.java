package io.basesurge.log.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.cli.Terminal;
import io.basesurge.event.Event;
import io.basesurge.event.EventType;
import io.basesurge.event.Fingerprint;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples of format 1. A version that fails here has broken users' logs. */
class KeptLogsTest {
  private static final Path KEPT = Path.of("src/test/resources/format-1");

  @ParameterizedTest
  @ValueSource(strings = {"network.jsonl", "quotes.jsonl.gz"})
  void theEventsAddUpToTheFootersTotalsAndFingerprint(String name) {
    try (Session session = Session.open(KEPT.resolve(name), Logs.POLICIES)) {
      Replay replay = session.replay();
      JsonNode footer = replay.ending().json();
      assertThat(replay.warnings()).isEmpty();
      assertThat(Fingerprint.text(replay.outcome().fingerprint()))
          .isEqualTo(footer.get("replication_fingerprint").asText());
      assertThat(replay.result().orElseThrow().chainProfit().mean())
          .isEqualTo(footer.at("/totals/chain/profit").asDouble() / 12);
      Explainer explainer = new Explainer(session);
      assertThat(session.events(1, 12).filter(Event.Order.class::isInstance))
          .isNotEmpty()
          .allMatch(order -> explainer.why(order.number()).arithmetic().contains(" = "));
    }
  }

  @Test
  void togetherTheyHoldEveryTypeOfEventAndEachIsPutInWords() {
    Set<String> types = new HashSet<>();
    for (String name : List.of("network.jsonl", "quotes.jsonl.gz")) {
      Terminal list = Terminal.run("replay", KEPT.resolve(name), "--list");
      assertThat(list.exitCode()).isZero();
      list.out().lines().skip(1).forEach(line -> types.add(line.strip().split(" +", 4)[2]));
    }
    assertThat(types)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(EventType.values()).map(EventType::key).toList());
  }

  /** The log with quotes is left out, since a better optimiser may answer them otherwise. */
  @Test
  void theAgentsStillGiveTheNetworksLog() {
    assertThat(Logs.verify(KEPT.resolve("network.jsonl")).mismatch()).isNull();
  }

  @Test
  void aQuoteIsExplainedByItsRule() {
    try (Session session = Session.open(KEPT.resolve("quotes.jsonl.gz"), Logs.POLICIES)) {
      Explainer explainer = new Explainer(session);
      assertThat(explainer.why(21).notes()).singleElement().asString().startsWith("Best response");
      assertThat(explainer.why(34).notes())
          .singleElement()
          .asString()
          .startsWith("Trial and error: at 6");
      assertThat(explainer.why(22).causes()).extracting(Event::number).containsExactly(21L, 7L);
    }
  }

  @Test
  void aFailedRunsLogReplaysWithoutItsJarAndSaysWhyItEnds() {
    Replay replay = Replay.of(KEPT.resolve("failure.jsonl"), Logs.POLICIES);
    assertThat(replay.lastPeriod()).isEqualTo(3);
    assertThat(replay.warnings()).singleElement().asString().contains("buyer failed in period 4");
  }
}
