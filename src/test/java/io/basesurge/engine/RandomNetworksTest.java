package io.basesurge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.RandomNetworks;
import io.basesurge.Runs;
import io.basesurge.actors.ActorEngine;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.event.Event;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.ledger.Account;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Observer;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class RandomNetworksTest {
  private static ActorEngine actors;

  @BeforeContainer
  static void start() {
    actors = new ActorEngine(3);
  }

  @AfterContainer
  static void stop() {
    actors.close();
  }

  @Property(seed = "1")
  void bothEnginesAndAnyThreadCountGiveOneResult(@ForAll long seed) {
    Scenario scenario = RandomNetworks.draw(seed);
    Result direct = Runs.simulation(scenario).fingerprinted().run();
    assertThat(Runs.simulation(scenario).fingerprinted().threads(3).run()).isEqualTo(direct);
    assertThat(Runs.simulation(scenario).fingerprinted().on(actors).run()).isEqualTo(direct);
    assertThat(Runs.simulation(scenario).fingerprinted().on(actors).threads(3).run())
        .isEqualTo(direct);
  }

  @Property(seed = "2")
  void theOrderOfAFileNeverChangesTheResult(@ForAll long seed) {
    Scenario scenario = RandomNetworks.draw(seed);
    Scenario shuffled = Runs.scenario(shuffled(ScenarioWriter.toJson(scenario), new Random(seed)));
    assertThat(Runs.simulation(shuffled).fingerprinted().run())
        .isEqualTo(Runs.simulation(scenario).fingerprinted().run());
  }

  private static JsonNode shuffled(JsonNode node, Random random) {
    if (!node.isObject()) {
      return node;
    }
    List<Map.Entry<String, JsonNode>> fields = new ArrayList<>(node.properties());
    Collections.shuffle(fields, random);
    ObjectNode copy = JsonNodeFactory.instance.objectNode();
    fields.forEach(field -> copy.set(field.getKey(), shuffled(field.getValue(), random)));
    return copy;
  }

  @Property(seed = "3")
  void anotherSeedGivesAnotherFingerprintExactlyWhenDemandIsRandom(@ForAll long seed) {
    Scenario scenario = RandomNetworks.draw(seed);
    String first = Runs.simulation(scenario).fingerprinted().run().fingerprint();
    String second =
        Runs.simulation(scenario.withSeed(seed + 1)).fingerprinted().run().fingerprint();
    if (!scenario.isRandom()) {
      assertThat(second).isEqualTo(first);
    } else if (scenario.parties().stream()
        .anyMatch(p -> p.demand() != null && p.demand().isRandom())) {
      assertThat(second).isNotEqualTo(first);
    }
  }

  /** Adds up the events without the ledger: what entered the chain is in it, or has been sold. */
  @Property(seed = "4", tries = 1000)
  void goodsAndMoneyBalanceInEveryPeriod(@ForAll long seed) {
    Scenario scenario = RandomNetworks.draw(seed);
    int[] periods = {0};
    Observer audit =
        new Observer.OfEvents() {
          private double inChain;
          private double outsideMoney;

          @Override
          public void event(Event event) {
            if (event instanceof Event.Opening opening) {
              inChain += Math.max(0, opening.netStock());
            } else if (event instanceof Event.Shipment shipment) {
              assertThat(shipment.quantity()).isPositive();
              inChain +=
                  event.period() == 0 || !party(event.sender()).holdsStock()
                      ? shipment.quantity()
                      : 0;
            } else if (event instanceof Event.Sale sale) {
              inChain -= sale.quantity();
            } else if (event instanceof Event.CustomerDemand demand) {
              outsideMoney += party(event.receiver()).price() * demand.quantity();
            } else if (event instanceof Event.LostSale lost) {
              outsideMoney -= party(event.sender()).price() * lost.quantity();
            }
          }

          private Party party(int index) {
            return scenario.parties().get(index);
          }

          @Override
          public void periodClosed(Ledger ledger) {
            double goods =
                ledger.network().links().stream()
                    .mapToDouble(link -> ledger.lane(link.index()).inTransit())
                    .sum();
            double profits = 0;
            for (int i = 0; i < scenario.parties().size(); i++) {
              Account account = ledger.account(i);
              assertThat(Math.min(account.onHand(), account.backlog())).isNotNegative();
              goods += account.onHand();
              profits += account.get(Figure.PROFIT);
              outsideMoney -=
                  Figure.COSTS.stream()
                      .filter(cost -> cost != Figure.PURCHASE_COST)
                      .mapToDouble(account::get)
                      .sum();
            }
            assertThat(goods).isCloseTo(inChain, within(1e-7));
            assertThat(profits)
                .isCloseTo(outsideMoney, within(1e-7))
                .isCloseTo(ledger.chainProfit(), within(1e-7));
            outsideMoney = 0;
            periods[0]++;
          }
        };
    Runs.simulation(scenario).only(1).observers(replication -> List.of(audit)).run();
    assertThat(periods[0]).isEqualTo(scenario.lastPeriod());
  }

  @Property(seed = "5")
  void eventsAreNumberedInOrderFollowTheirCausesAndKeepWholeUnitsWhole(@ForAll long seed) {
    Scenario scenario = RandomNetworks.draw(seed);
    Network network = new Network(scenario);
    long number = 0;
    for (Event event : Runs.events(scenario)) {
      assertThat(event.number()).isEqualTo(++number).isGreaterThan(event.cause());
      if (event instanceof Event.Order order && network.wholeUnits(order.sender())) {
        assertThat(order.quantity()).isEqualTo(Math.rint(order.quantity()));
      }
    }
  }

  @Property(seed = "6")
  void adoptingTheSameTermsInMidRunChangesNothing(@ForAll long seed) {
    Chain chain = Chain.of(RandomNetworks.draw(seed), Policies.builtIn());
    List<Event> events = new ArrayList<>();
    Replication replication = new Replication(chain, Draws.seeded(chain.network(), 1), events::add);
    while (!replication.isOver()) {
      if (replication.runPeriod() % 7 == 3) {
        replication.adopt(chain, Draws.seeded(chain.network(), 1));
      }
    }
    assertThat(events).isEqualTo(Runs.events(chain.scenario()));
  }
}
