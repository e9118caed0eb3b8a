package io.basesurge.optimize.descent;

import io.basesurge.agent.Draws;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.policy.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A network on one sample path at a time, forwards and backwards. One thread uses it. */
final class Path {
  /** Each after all of its buyers. */
  final Node[] nodes;

  private final Trail trail;
  private final int warmup;
  private final int last;

  Path(Network network) {
    warmup = network.scenario().warmup();
    last = network.scenario().lastPeriod();
    trail =
        new Trail(
            network.scenario().parties().stream().mapToInt(p -> p.sources().size()).sum(), last);
    int column = 0;
    Lane[] lanes = new Lane[network.links().size()];
    List<Node> all = new ArrayList<>();
    for (int index : network.downstreamFirst()) {
      Route[] routes = routes(new Site(network, index), trail, column);
      column += routes.length;
      for (Route route : routes) {
        Arrays.stream(route.lanes).forEach(lane -> lanes[lane.link.index()] = lane);
      }
      Lane[] outlets =
          network.outlets(index).stream().map(link -> lanes[link.index()]).toArray(Lane[]::new);
      Party party = network.party(index);
      if (party.holdsStock() || party.capacity() != null) {
        all.add(new Node(network, index, routes, outlets, trail));
      } else {
        // A maker without limits ties no buyer to another, so each gets its own.
        Arrays.stream(outlets)
            .forEach(lane -> all.add(new Node(network, index, routes, new Lane[] {lane}, trail)));
      }
    }
    nodes = all.toArray(Node[]::new);
  }

  private static Route[] routes(Site site, Trail trail, int column) {
    List<Network.Link> sources = site.network().sources(site.index());
    Route[] routes = new Route[sources.size()];
    for (int i = 0; i < routes.length; i++) {
      Network.Link link = sources.get(routes.length - 1 - i);
      int horizon = i == 0 ? 0 : routes[i - 1].time;
      routes[i] =
          new Route(
              site.network(),
              link,
              Rule.of(site, link.source()).orElseThrow(),
              horizon,
              trail,
              column + i);
    }
    return routes;
  }

  /** Runs the path, and returns its costs of holding, owing and losing sales. */
  double forward(Draws draws) {
    trail.clear();
    for (Node node : nodes) {
      node.open(draws);
    }
    for (int period = 1; period <= last; period++) {
      play(period);
    }
    return Arrays.stream(nodes).mapToDouble(node -> node.cost).sum();
  }

  private void play(int period) {
    for (Node node : nodes) {
      node.order(period);
    }
    for (int i = nodes.length - 1; i >= 0; i--) {
      nodes[i].serve(period, period > warmup);
    }
  }

  /** Leaves the slopes of one firm's cost in the routes of its reach. */
  void backward(Margins margins, Reach reach) {
    Node[] reached = reach.nodes().stream().map(i -> nodes[i]).toArray(Node[]::new);
    for (int i = reached.length - 1; i >= 0; i--) {
      reached[i].rewind(margins, reach.firm(), reach.orders().get(reach.nodes().get(i)));
    }
    Node[] ordering = Arrays.stream(reached).filter(Node::followsOrders).toArray(Node[]::new);
    for (int period = last; period >= 1; period--) {
      unplay(period, reached, ordering);
    }
    for (Node node : reached) {
      node.unopen();
    }
  }

  private void unplay(int period, Node[] reached, Node[] ordering) {
    for (Node node : reached) {
      node.unserve(period, period > warmup);
    }
    for (int i = ordering.length - 1; i >= 0; i--) {
      ordering[i].unorder(period, period > warmup);
    }
  }
}
