package io.basesurge.log.shortage;

import static java.util.stream.Collectors.joining;

import io.basesurge.event.Event;
import io.basesurge.ledger.Account;
import io.basesurge.log.replay.Session;
import io.basesurge.log.shortage.Origin.Kind;
import io.basesurge.log.shortage.Origin.Trial;
import io.basesurge.model.Demand;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Source;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Each kind of origin, with the what-if that takes it away. */
final class Origins {
  private final Session session;
  private final Network network;

  /** When the first order went out on the longest way to the shortage that was asked about. */
  private final int firstOrder;

  Origins(Session session, int party, int period) {
    this.session = session;
    network = session.network();
    int[] supplyTime = new int[network.size()];
    for (int buyer : network.upstreamFirst()) {
      for (Network.Link link : network.inlets(buyer)) {
        int time = link.source().wholeTime() + supplyTime[link.supplier()];
        supplyTime[buyer] = Math.max(supplyTime[buyer], time);
      }
    }
    firstOrder = period - supplyTime[party];
  }

  /** A party's latest outage up to a period, if it lasted until {@code since} or longer. */
  Optional<Origin> outage(int party, int since, int period) {
    for (long number = session.lastOf(period); number >= 1; number--) {
      if (session.event(number) instanceof Event.Outage news && news.receiver() == party) {
        if (news.starts()) {
          return Optional.of(outage(news, since));
        } else if (news.period() <= since) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  private Origin outage(Event.Outage start, int since) {
    int party = start.receiver();
    int last =
        session
            .events(start.period() + 1, session.lastPeriod())
            .filter(event -> event instanceof Event.Outage && event.receiver() == party)
            .findFirst()
            .map(end -> end.period() - 1)
            .orElse(0);
    return new Origin(
        Kind.OUTAGE,
        party,
        start.period(),
        ShortageNote.OUTAGE.of(network.name(party), start.period(), last, start.number()),
        List.of(trial(Math.min(since, start.period()), key(party).then("outages"), "null")));
  }

  /** Of a maker, or of the line on which {@code link} starts its units. */
  Origin capacity(Network.Link link, double capacity, Backlog backlog, int period) {
    int party = link.supplier();
    double rate = backlog.asked() / (period - backlog.since() + 1);
    Note words =
        link.isLine()
            ? ShortageNote.LINE_CAPACITY.of(
                network.name(party), link.source().name(), capacity, backlog.since(), rate)
            : ShortageNote.CAPACITY.of(network.name(party), capacity, backlog.since(), rate);
    KeyPath key = (link.isLine() ? key(link) : key(party)).then("capacity");
    return new Origin(
        Kind.CAPACITY, party, backlog.since(), words, List.of(trial(backlog.since(), key, "null")));
  }

  Origin leadTime(Event.Shipment slow) {
    Network.Link link = network.link(slow.link());
    double mean = link.source().leadTime().mean();
    int took = slow.due() - slow.period();
    return new Origin(
        Kind.LEAD_TIME,
        link.buyer(),
        slow.period(),
        ShortageNote.LEAD_TIME.of(
            network.name(link.buyer()),
            link.source().name(),
            slow.period(),
            slow.number(),
            took,
            mean),
        List.of(trial(slow.period(), key(link).then("lead_time"), steady(link))));
  }

  /** The mean lead time rounded down or, if that would overtake another source, either way. */
  private String steady(Network.Link link) {
    Source source = link.source();
    int whole = (int) Math.floor(source.time());
    double rest = source.time() - whole;
    int periods = whole - source.orderDelay();
    boolean overtakes =
        network.party(link.buyer()).sources().stream()
            .anyMatch(
                other ->
                    !other.equals(source)
                        && other.time() >= whole
                        && other.time() <= source.time());
    return rest > 0 && overtakes
        ? "{distribution: discrete, values: [%s, %s], probabilities: [%s, %s]}"
            .formatted(
                periods, periods + 1, Numbers.rounded(1 - rest, 12), Numbers.rounded(rest, 12))
        : Integer.toString(periods);
  }

  /** The trial drops the scenario's steps that raised it, or else scales it down to its mean. */
  Origin burst(Burst.Stretch stretch) {
    int party = stretch.retailer();
    List<Demand.Shift> steps =
        new ArrayList<>(Objects.requireNonNull(network.party(party).demand()).steps());
    boolean planned =
        steps.removeIf(
            step ->
                step.from() <= stretch.last()
                    && step.to() >= stretch.first()
                    && (step.factor() > 1 || step.add() > 0));
    if (!planned) {
      double factor = Math.floor(100 * stretch.usual() / stretch.asked()) / 100;
      steps.add(new Demand.Shift(stretch.first(), stretch.last(), factor, 0));
    }
    String value =
        steps.isEmpty()
            ? "null"
            : steps.stream().map(Origins::yaml).collect(joining(", ", "[", "]"));
    return new Origin(
        Kind.DEMAND,
        party,
        stretch.first(),
        ShortageNote.DEMAND.of(
            network.name(party),
            stretch.asked(),
            stretch.last() > stretch.first(),
            stretch.first(),
            stretch.last(),
            stretch.usual()),
        List.of(trial(stretch.first(), key(party).then("demand", "steps"), value)));
  }

  private static String yaml(Demand.Shift step) {
    return "{from: %s%s, factor: %s%s}"
        .formatted(
            step.from(),
            step.to() == Demand.Shift.FOR_GOOD ? "" : ", to: " + step.to(),
            Numbers.exact(step.factor()),
            step.add() == 0 ? "" : ", add: " + Numbers.exact(step.add()));
  }

  /** The last period in which an order could go out on a link, to arrive by {@code period}. */
  static int lastChance(Network.Link link, int period) {
    int latest = period - link.source().wholeTime();
    return latest - Math.floorMod(latest - 1, link.source().lots().reviewPeriod());
  }

  /**
   * A party's own orders fall short by {@code lack}. A level is low only for its lead time, so
   * where whole periods of demand are missing, a second trial shortens that.
   */
  Origin level(int index, int period, double lack) {
    Party party = network.party(index);
    Network.Link link = mainSource(index);
    Source source = link.source();
    int from = Math.max(0, lastChance(link, period));
    double more = Math.ceil(lack + lost(index, from, period - 1) - network.dust(index));
    if (from == 0 && (!network.scenario().isLongRun() || party.initialStock() != null)) {
      double opening = session.atPeriod(0).ledger().account(index).netStock();
      return new Origin(
          Kind.OPENING_STOCK,
          index,
          0,
          ShortageNote.OPENING_STOCK.of(party.name(), source.wholeTime() + 1),
          List.of(trial(0, key(index).then("initial_stock"), Numbers.exact(opening + more))));
    }
    // The extra stock must have time to come from the makers, and to go down every way.
    int early = Math.max(0, Math.min(from, firstOrder));
    double above = above(index, from);
    List<Trial> trials = new ArrayList<>(List.of(new Trial(early, raised(index, more + above))));
    double periodsShort = lack / network.demandBound(index);
    if (above == 0
        && periodsShort >= 1
        && periodsShort <= source.leadTime().mean()
        && party.sources().size() == 1) {
      double shorter = Math.floor(source.leadTime().mean() - periodsShort);
      trials.add(trial(Math.max(1, early), key(link).then("lead_time"), Numbers.exact(shorter)));
    }
    return new Origin(
        Kind.LEVEL,
        index,
        from,
        ShortageNote.LEVEL.of(party.name(), source.wholeTime(), source.name(), lack),
        trials);
  }

  /** The one that the policy names, or else the fastest. */
  private Network.Link mainSource(int party) {
    PolicySpec spec = network.party(party).orderingPolicy();
    return network.sources(party).stream()
        .filter(link -> spec.mayUse(link.source()))
        .reduce((slower, faster) -> faster)
        .orElseThrow();
  }

  /**
   * How far a position stood above the one at which the party orders, which a raise must also
   * cover.
   */
  private double above(int index, int period) {
    Party party = network.party(index);
    PolicySpec spec = party.orderingPolicy();
    Parameter trigger = spec.has(Keys.REORDER_POINT.key()) ? Keys.REORDER_POINT : Keys.LEVEL;
    if (!spec.has(trigger.key()) || trigger.isNoneIn(spec)) {
      return 0;
    }
    Account close = session.atPeriod(period).ledger().account(index);
    return Math.max(
        0, Math.ceil(close.netStock() + close.onOrder() - trigger.in(spec) - network.dust(index)));
  }

  private double lost(int party, int first, int last) {
    return session
        .events(first, last)
        .mapToDouble(
            event ->
                event instanceof Event.LostSale lost && lost.sender() == party
                    ? lost.quantity()
                    : 0)
        .sum();
  }

  /**
   * Raises every level of the policy. One that has none follows costs, so backorders get dearer.
   */
  private List<String> raised(int index, double more) {
    Party party = network.party(index);
    PolicySpec spec = party.orderingPolicy();
    List<String> sets =
        session.header().policies().get(spec.type()).parameters(party).stream()
            .filter(level -> level.kind() == Parameter.Kind.STOCK && !level.equals(Keys.QUANTITY))
            .filter(level -> spec.has(level.key()) && !level.isNoneIn(spec))
            .map(
                level ->
                    key(index).then("policy").then(Parameter.path(level.key()))
                        + "="
                        + Numbers.rounded(spec.get(level.key()) + more, 12))
            .toList();
    if (!sets.isEmpty()) {
      return sets;
    }
    Double lostSaleCost = party.lostSaleCost();
    boolean loses = lostSaleCost != null;
    double cost = lostSaleCost != null ? lostSaleCost + party.price() : party.backorderCost();
    return List.of(
        key(index).then(loses ? "lost_sale_cost" : "backorder_cost")
            + "="
            + Numbers.exact(10 * Math.max(cost, party.holdingCost())),
        key(index).then("policy") + "=" + spec.type());
  }

  private static Trial trial(int from, KeyPath key, String value) {
    return new Trial(from, List.of(key + "=" + value));
  }

  private KeyPath key(int party) {
    return KeyPath.of("parties", network.name(party));
  }

  private KeyPath key(Network.Link link) {
    return key(link.buyer()).then("sources", link.source().name());
  }
}
