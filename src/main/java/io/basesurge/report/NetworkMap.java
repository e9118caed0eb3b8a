package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.stats.Estimate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every party by its echelon, for a page on which to colour, zoom and search them. */
record NetworkMap(Network network, CostBreakdown costs) implements Block {
  private static final List<Figure> SHARES = List.of(Figure.FILL_RATE, Figure.SERVICE_LEVEL);

  @Override
  public ObjectNode json() {
    ObjectNode json = Block.of("map").put("title", "The whole network").put("wide", true);
    List<Integer> all = IntStream.range(0, network.size()).boxed().toList();
    ArrayNode measures = json.putArray("measures");
    measure(
        measures,
        CostBreakdown.COST,
        false,
        all.stream().map(party -> Estimate.exact(costs.cost(party))).toList());
    for (Figure figure :
        Stream.of(SHARES, CostBreakdown.KINDS, List.of(Figure.STOCK, Figure.BACKLOG, Figure.DEMAND))
            .flatMap(List::stream)
            .toList()) {
      List<Estimate> values = all.stream().map(party -> costs.figure(party, figure)).toList();
      if (SHARES.contains(figure) || values.stream().anyMatch(value -> value.mean() > 0)) {
        measure(measures, Words.label(figure), SHARES.contains(figure), values);
      }
    }
    ArrayNode parties = json.putArray("parties");
    for (int index : all) {
      Party party = network.party(index);
      parties
          .addObject()
          .put("name", party.name())
          .put("owner", party.owner())
          .put(
              "policy",
              party.holdsStock() ? Words.policy(party.orderingPolicy()) : "makes to order")
          .putPOJO(
              "suppliers",
              network.inlets(index).stream().map(Network.Link::supplier).distinct().toList());
    }
    ArrayNode echelons = json.putArray("echelons");
    for (List<Integer> members : costs.echelons()) {
      echelons
          .addObject()
          .putPOJO("parties", members)
          .put("share", costs.share(costs.cost(members)));
    }
    return json;
  }

  private static void measure(
      ArrayNode measures, String name, boolean share, List<Estimate> values) {
    measures
        .addObject()
        .put("name", name)
        .put("share", share)
        .putPOJO("values", values.stream().map(value -> Block.number(value.mean())).toList())
        .putPOJO("words", values.stream().map(Words::estimate).toList());
  }
}
