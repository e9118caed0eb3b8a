package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The part of a network that a page draws: all of a small one; of a large one, the first parties
 * that face end customers, each with its suppliers.
 *
 * @param parties by number, downstream first
 * @param links those between these parties, and their assembly lines
 */
public record Excerpt(Network network, List<Integer> parties, List<Network.Link> links)
    implements Block {
  static final int MOST_PARTIES = 24;

  public static Excerpt of(Network network) {
    Set<Integer> chosen = new LinkedHashSet<>();
    Deque<Integer> open = new ArrayDeque<>(byTier(network));
    while (!open.isEmpty() && chosen.size() < MOST_PARTIES) {
      int party = open.removeFirst();
      if (chosen.add(party)) {
        List<Network.Link> sources = network.inlets(party);
        for (int role = sources.size() - 1; role >= 0; role--) {
          open.addFirst(sources.get(role).supplier());
        }
      }
    }
    List<Integer> parties = chosen.stream().sorted(Comparator.comparingInt(network::tier)).toList();
    return new Excerpt(
        network,
        parties,
        parties.stream()
            .flatMap(
                party ->
                    Stream.concat(
                        network.sources(party).stream().filter(Network.Link::isLine),
                        network.inlets(party).stream()))
            .filter(link -> chosen.contains(link.supplier()))
            .toList());
  }

  /** All parties, from those nearest to end customers upwards. */
  static List<Integer> byTier(Network network) {
    return network.downstreamFirst().stream()
        .sorted(Comparator.comparingInt(network::tier))
        .toList();
  }

  /** A sentence if parties are left out, or else nothing. */
  public String omission() {
    return parties.size() == network.size()
        ? ""
        : "Shown are %s of the %s parties: the first that face end customers, and their suppliers."
            .formatted(parties.size(), Words.number(network.size()));
  }

  @Override
  public ObjectNode json() {
    ObjectNode json = Block.of("network").put("title", "Who supplies whom").put("wide", true);
    boolean dual = links.stream().anyMatch(this::isExpedited);
    json.put(
        "caption",
        "Lead times are in periods, prices per unit. "
            + (dual ? "A dashed arrow is the fastest of several sources. " : "")
            + omission());
    ArrayNode boxes = json.putArray("parties");
    for (int index : parties) {
      Party party = network.party(index);
      ObjectNode box = boxes.addObject().put("name", party.name()).put("tier", network.tier(index));
      lines(party).forEach(box.putArray("lines")::add);
    }
    ArrayNode arrows = json.putArray("links");
    for (Network.Link link : links) {
      Source source = link.source();
      boolean named = source.assembles() || !source.name().equals(source.from());
      String terms =
          Words.say(
              "{0?{1}: |}{2?{3} in each|lead time {4}}",
              named, source.name(), link.part() != null, link.quantity(), source.time());
      arrows
          .addObject()
          .put("from", parties.indexOf(link.supplier()))
          .put("to", parties.indexOf(link.buyer()))
          .put("source", source.name() + (link.part() == null ? "" : ": " + link.part().from()))
          .put("fast", isExpedited(link))
          .putPOJO("lines", List.of(terms, "price " + Words.number(link.price())));
    }
    return json;
  }

  private boolean isExpedited(Network.Link link) {
    Party buyer = network.party(link.buyer());
    return buyer.gap() > 0 && link.source().time() == buyer.expedited().time();
  }

  private static List<String> lines(Party party) {
    List<String> lines = new ArrayList<>();
    lines.add(
        party.holdsStock()
            ? party.orderingPolicy().type()
            : "makes at a cost of " + Words.number(party.unitCost()));
    party.sources().stream()
        .filter(Source::assembles)
        .findFirst()
        .ifPresent(line -> lines.set(0, Words.say("{0}; made in {1}", lines.get(0), line.time())));
    if (party.demand() != null) {
      lines.add("demand " + Words.number(party.demand().mean()) + " a period");
    } else if (party.capacity() != null) {
      lines.add("capacity " + Words.number(party.capacity()) + " a period");
    }
    return lines;
  }
}
