package io.basesurge.log;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.event.Detail;
import io.basesurge.event.Details;
import io.basesurge.event.Event;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.Network;
import io.basesurge.model.PolicySpec;
import io.basesurge.policy.Policies;
import org.jspecify.annotations.Nullable;

/** An event as a tree, for showing and comparing. */
final class EventJson implements Details {
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final Network network;
  private final Policies policies;

  private EventJson(Network network, Policies policies) {
    this.network = network;
    this.policies = policies;
  }

  static ObjectNode of(Event event, Network network, Policies policies) {
    EventJson tree = new EventJson(network, policies);
    tree.json
        .put(LogFormat.NUMBER, event.number())
        .put(LogFormat.PERIOD, event.period())
        .put(LogFormat.TYPE, event.type().key())
        .put(LogFormat.SENDER, tree.name(event.sender()))
        .put(LogFormat.RECEIVER, tree.name(event.receiver()))
        .put(LogFormat.CAUSE, event.cause() == Event.UNCAUSED ? null : Long.valueOf(event.cause()));
    event.describe(tree);
    return tree.json;
  }

  private @Nullable String name(int party) {
    return party == Network.OUTSIDE ? null : network.party(party).name();
  }

  @Override
  public void link(int link) {
    json.put(LogFormat.SOURCE, network.link(link).source().name());
  }

  @Override
  public void whole(Detail detail, long value) {
    json.put(detail.key(), value);
  }

  @Override
  public void real(Detail detail, double value) {
    if (!Double.isNaN(value)) {
      json.put(detail.key(), value + 0.0);
    }
  }

  @Override
  public void policy(PolicySpec policy) {
    json.set(LogFormat.POLICY, ScenarioWriter.policyJson(policy, policies));
  }
}
