package io.basesurge.log.replay;

import io.basesurge.Runs;
import io.basesurge.agent.Planner;
import io.basesurge.api.internal.Recording;
import io.basesurge.ledger.Lane;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Observer;
import io.basesurge.log.LogFile;
import io.basesurge.model.Network;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes logs for tests, and changes them. */
public final class Logs {
  public static final Policies POLICIES = Policies.builtIn();

  /** Fails the test if the optimiser is asked anything. */
  static final Planner NO_OPTIMISER =
      new Planner() {
        @Override
        public PolicySpec policy(Scenario scenario, String buyer) {
          throw new AssertionError("the optimiser was asked for a policy");
        }

        @Override
        public Offer bestResponse(Scenario scenario, String buyer, String source) {
          throw new AssertionError("the optimiser was asked for a price");
        }
      };

  public static final WhatIf.Makers MAKERS =
      new WhatIf.Makers(
          NO_OPTIMISER,
          scenario -> {
            throw new AssertionError("no parameter is open");
          });

  private Logs() {}

  /** Logs the scenario's last replication, and returns its live figures. */
  public static Result write(Path file, Scenario scenario, Observer... observers) {
    int replication = scenario.replications();
    return Recording.run(
        Runs.simulation(scenario).only(replication),
        replication,
        LogFile.at(file),
        POLICIES,
        List.of(observers));
  }

  static Verification verify(Path file) {
    return Verification.of(file, POLICIES, NO_OPTIMISER);
  }

  /** All that a ledger says of every party and link. */
  static List<Double> state(Ledger ledger) {
    List<Double> values = new ArrayList<>(List.of(ledger.chainProfit()));
    for (int party = 0; party < ledger.network().size(); party++) {
      for (Gauge gauge : Gauge.ALL) {
        values.add(gauge.of(ledger.account(party)));
      }
    }
    for (Network.Link link : ledger.network().links()) {
      Lane lane = ledger.lane(link.index());
      values.addAll(List.of(lane.ordered(), lane.delivered(), lane.inTransit(), lane.price()));
    }
    return values;
  }
}
