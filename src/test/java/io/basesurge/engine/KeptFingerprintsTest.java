package io.basesurge.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.Runs;
import io.basesurge.actors.ActorEngine;
import io.basesurge.agent.Chain;
import io.basesurge.api.internal.Wiring;
import io.basesurge.model.Figure;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Streams;
import io.basesurge.stats.Estimate;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The first release's scenarios give its events and its figures, bit for bit. */
@Tag("slow")
class KeptFingerprintsTest {
  private static final Wiring WIRING = Wiring.of(List.of());

  private static List<JsonNode> kept() throws IOException {
    try (InputStream in =
        new GZIPInputStream(Runs.class.getResourceAsStream("/format-1/fingerprints.jsonl.gz"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().map(Runs::tree).toList();
    }
  }

  @Test
  void bothEnginesGiveTheKeptFingerprintsAndFigures() throws IOException {
    List<JsonNode> kept = kept();
    assertThat(kept).hasSizeGreaterThan(510);
    try (ActorEngine actors = new ActorEngine(1)) {
      for (JsonNode row : kept) {
        Scenario scenario = WIRING.reader().read(row.get("scenario"), "kept", List.of()).scenario();
        Chain chain = WIRING.chain(scenario);
        Result unrecorded = Simulation.of(chain).run();
        assertThat(unrecorded.chainProfit().mean())
            .as(scenario.name())
            .isEqualTo(row.get("chain_profit").asDouble());
        assertThat(hash(unrecorded)).as(scenario.name()).isEqualTo(row.get("figures").asText());
        for (Engine engine : List.of(Engine.DIRECT, actors)) {
          Result result = Simulation.of(chain).on(engine).fingerprinted().run();
          assertThat(result.fingerprint())
              .as(scenario.name())
              .isEqualTo(row.get("fingerprint").asText());
          assertThat(hash(result)).as(scenario.name()).isEqualTo(row.get("figures").asText());
        }
      }
    }
  }

  /** Of the means of all figures that the first release had. */
  private static String hash(Result result) {
    List<Estimate> figures = new ArrayList<>(List.of(result.chainProfit()));
    for (PartyResult party : result.parties().values()) {
      EnumSet.range(Figure.PROFIT, Figure.BULLWHIP)
          .forEach(figure -> figures.add(party.get(figure)));
      party.orders().values().forEach(order -> figures.addAll(List.of(order.mean(), order.sd())));
    }
    long hash = 0;
    for (Estimate figure : figures) {
      hash = Streams.mix(hash + Double.doubleToLongBits(figure.mean() + 0.0));
    }
    return HexFormat.of().toHexDigits(hash);
  }
}
