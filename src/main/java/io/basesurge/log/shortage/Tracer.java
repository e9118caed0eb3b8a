package io.basesurge.log.shortage;

import io.basesurge.event.Event;
import io.basesurge.ledger.Account;
import io.basesurge.log.replay.OpenOrder;
import io.basesurge.log.replay.Session;
import io.basesurge.log.shortage.Origin.Step;
import io.basesurge.model.Distribution;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shares a shortage out among its causes, from the log's events alone.
 *
 * <p>At a stock point, shortage = stock held back by its own outage + goods that are late + what
 * its orders would lack even on time. Late goods were slow on the way, or waited at their supplier,
 * which was then short itself. What waits at a maker or a line is due to its capacity as far as
 * that explains it, and else to an outage or to missing parts.
 *
 * <p>A rare event is named if it accounts for half of what would have had to go right; otherwise
 * the cause with the largest share. So a supplier that is always a little late is not blamed for an
 * outage behind it.
 */
public final class Tracer {
  private static final double RARE_DEVIATIONS = 2;

  /** A cause, and its share in one party's shortage. Goods may be late by more than all of it. */
  private record Suspect(Origin origin, double share, boolean rare) {
    Suspect via(Step step, double weight) {
      return new Suspect(origin.reachedFrom(step), weight * Math.min(1, share), rare);
    }
  }

  private record Place(int party, int period) {}

  private final Session session;
  private final Network network;
  private final Origins origins;
  private final Map<Place, Optional<Suspect>> traced = new HashMap<>();

  private Tracer(Session session, Event asked) {
    this.session = session;
    network = session.network();
    origins = new Origins(session, asked.sender(), asked.period());
  }

  /** What began the shortage that a closing count or a lost sale shows; empty if it shows none. */
  public static Optional<Origin> origin(Session session, Event event) {
    boolean counts = event instanceof Event.Closing || event instanceof Event.LostSale;
    return counts && event.period() > 0
        ? new Tracer(session, event).trace(event.sender(), event.period(), 1).map(Suspect::origin)
        : Optional.empty();
  }

  /** {@code needed} is the share of this shortage that caused the one which was asked about. */
  private Optional<Suspect> trace(int party, int period, double needed) {
    Place place = new Place(party, period);
    Optional<Suspect> found = traced.get(place);
    if (found == null) {
      Account account = session.atPeriod(period).ledger().account(party);
      double shortage = account.backlog() + account.get(Figure.LOST_SALES);
      found =
          shortage <= network.dust(party)
              ? Optional.empty()
              : network.party(party).holdsStock()
                  ? chief(atStockPoint(party, period, account, shortage, needed), needed)
                  : chief(atMaker(party, period, shortage), needed);
      traced.put(place, found);
    }
    return found;
  }

  private static Optional<Suspect> chief(List<Suspect> suspects, double needed) {
    return suspects.stream()
        .filter(suspect -> suspect.share() > 1e-9)
        .max(
            Comparator.comparing(
                    (Suspect suspect) -> suspect.rare() && suspect.share() >= needed / 2)
                .thenComparingDouble(Suspect::share));
  }

  private List<Suspect> atStockPoint(
      int party, int period, Account account, double shortage, double needed) {
    List<Suspect> suspects = new ArrayList<>();
    Step here =
        new Step(
            party, period, shortage, ShortageNote.SHORT.of(network.name(party), period, shortage));
    double lack = shortage;
    if (account.inOutage()) {
      double held = Math.min(account.onHand(), account.backlog());
      lack -= held;
      origins
          .outage(party, period, period)
          .map(outage -> outage.reachedFrom(owes(party, period, shortage)))
          .ifPresent(outage -> suspects.add(new Suspect(outage, held / shortage, true)));
    }
    double deficit = lack;
    List<OpenOrder> open = OpenOrder.of(session, session.atPeriod(period), party);
    for (Network.Link link : network.sources(party)) {
      LateGoods delay = LateGoods.of(network, link, open, period);
      lack -= delay.units();
      if (delay.units() > 0 && deficit > network.dust(party)) {
        Note words =
            ShortageNote.LATE_GOODS.of(
                network.name(party), period, shortage, delay.units(), link.source().name());
        Step step = new Step(party, period, shortage, words);
        if (delay.firstSlow() != null) {
          suspects.add(slowOnTheWay(delay.firstSlow()).via(step, delay.slow() / shortage));
        }
        if (delay.held() > 0) {
          heldAt(link, delay.heldIn(), Math.min(1, needed * shortage / delay.held()))
              .map(held -> orWhatSentItThere(held, link))
              .ifPresent(held -> suspects.add(held.via(step, delay.held() / shortage)));
        }
      }
    }
    if (lack > network.dust(party)) {
      Optional<Burst> burst =
          network.sources(party).stream()
              .flatMap(
                  link ->
                      Burst.at(session, party, Origins.lastChance(link, period), period).stream())
              .max(Comparator.comparingDouble(Burst::excess));
      double byDemand = Math.min(lack, burst.map(Burst::excess).orElse(0.0));
      burst.ifPresent(found -> suspects.add(suspect(found).via(here, byDemand / shortage)));
      Origin level = origins.level(party, period, lack - byDemand);
      suspects.add(new Suspect(level.reachedFrom(here), (lack - byDemand) / shortage, false));
    }
    return suspects;
  }

  private Suspect suspect(Burst burst) {
    return new Suspect(origins.burst(burst.chief()), 1, burst.isRare());
  }

  private Suspect slowOnTheWay(Event.Shipment slow) {
    Distribution usual = network.link(slow.link()).source().leadTime();
    boolean rare = slow.due() - slow.period() > usual.mean() + RARE_DEVIATIONS * usual.sd();
    return new Suspect(origins.leadTime(slow), 1, rare);
  }

  private Optional<Suspect> heldAt(Network.Link link, int period, double needed) {
    return link.isLine()
        ? chief(atLine(link, period, needed), needed)
        : trace(link.supplier(), period, needed);
  }

  /** A fast source is overwhelmed when a slower one fails, and the buyer turns to it. */
  private Suspect orWhatSentItThere(Suspect held, Network.Link fast) {
    List<Network.Link> sources = network.sources(fast.buyer());
    int period = Math.max(1, held.origin().from());
    for (Network.Link slower :
        held.rare() ? List.<Network.Link>of() : sources.subList(0, sources.indexOf(fast))) {
      Optional<Suspect> failure =
          unshipped(slower, period) > 0
              ? heldAt(slower, period, 1).filter(Suspect::rare)
              : Optional.empty();
      if (failure.isPresent()) {
        Note words =
            ShortageNote.TURNS_TO_FASTER.of(
                network.name(fast.buyer()), period, fast.source().name(), slower.source().name());
        Step turn = new Step(fast.buyer(), period, unshipped(slower, period), words);
        Step[] before = held.origin().path().toArray(Step[]::new);
        Origin origin = failure.get().origin().reachedFrom(turn).reachedFrom(before);
        return new Suspect(origin, held.share(), true);
      }
    }
    return held;
  }

  /** What the supplier has seen by the close of a period, and not sent. */
  private double unshipped(Network.Link link, int period) {
    return OpenOrder.of(session, session.atPeriod(period), link.buyer()).stream()
        .filter(open -> open.order().link() == link.index() && open.order().due() <= period)
        .mapToDouble(OpenOrder::unshipped)
        .sum();
  }

  private List<Suspect> atMaker(int party, int period, double owed) {
    Party maker = network.party(party);
    List<Network.Link> outlets = network.outlets(party);
    double capacity = maker.limit();
    Backlog backlog = Backlog.of(session, outlets, period, owed, capacity);
    Step here = owes(party, period, owed);
    List<Suspect> suspects = new ArrayList<>();
    overload(outlets.get(0), capacity, backlog, period)
        .ifPresent(found -> suspects.add(found.via(here, backlog.byCapacity() / owed)));
    if (!maker.outages().isNone()) {
      origins
          .outage(party, backlog.since(), period)
          .map(
              outage ->
                  new Suspect(outage.reachedFrom(here), 1 - backlog.byCapacity() / owed, true))
          .ifPresent(suspects::add);
    }
    return suspects;
  }

  private List<Suspect> atLine(Network.Link line, int period, double needed) {
    int party = line.buyer();
    double waiting = unshipped(line, period);
    double capacity = line.source().limit();
    Backlog backlog = Backlog.of(session, List.of(line), period, waiting, capacity);
    List<Suspect> suspects = new ArrayList<>();
    Step here =
        new Step(
            party,
            period,
            waiting,
            ShortageNote.NOT_STARTED.of(
                network.name(party), period, waiting, line.source().name()));
    overload(line, capacity, backlog, period)
        .ifPresent(found -> suspects.add(found.via(here, backlog.byCapacity() / waiting)));
    double byParts = waiting - backlog.byCapacity();
    Scarcity scarce = scarcest(line, backlog.since(), period, byParts);
    if (scarce != null) {
      int supplier = scarce.parts().supplier();
      Note words =
          ShortageNote.LACKS_PARTS.of(
              network.name(party),
              scarce.period(),
              scarce.units(),
              line.source().name(),
              network.name(supplier));
      Step step = new Step(party, scarce.period(), scarce.units(), words);
      trace(supplier, scarce.period(), Math.min(1, needed * waiting / byParts))
          .ifPresent(found -> suspects.add(found.via(step, byParts / waiting)));
    }
    return suspects;
  }

  /** The parts for so many units of the product were missing at the close of a period. */
  private record Scarcity(Network.Link parts, int period, double units) {}

  /**
   * The input that holds a line up: the scarcest in the last period, or, if the line is only
   * catching up by then, the scarcest before.
   */
  private @Nullable Scarcity scarcest(Network.Link line, int since, int last, double units) {
    List<Network.Link> inputs = network.inputs(line);
    double[] missing = new double[inputs.size()];
    Scarcity worst = null;
    Scarcity latest = null;
    for (int period = since; period <= last && units > network.dust(line.buyer()); period++) {
      Map<Integer, Backlog.Flow> flows = Backlog.flows(session, inputs, period);
      for (int i = 0; i < missing.length; i++) {
        Backlog.Flow flow = flows.getOrDefault(inputs.get(i).index(), Backlog.NONE);
        missing[i] += (flow.seen() - flow.shipped()) / inputs.get(i).quantity();
        Scarcity scarcity = new Scarcity(inputs.get(i), period, missing[i]);
        worst = worst == null || missing[i] > worst.units() ? scarcity : worst;
        latest = latest == null || i == 0 || missing[i] > latest.units() ? scarcity : latest;
      }
    }
    return latest != null && latest.units() >= units / 2 ? latest : worst;
  }

  /** Orders beyond a capacity: a burst of demand if the capacity would cope without it. */
  private Optional<Suspect> overload(
      Network.Link link, double capacity, Backlog backlog, int period) {
    if (backlog.byCapacity() <= 0) {
      return Optional.empty();
    }
    int first = backlog.since() - 1 - (link.isLine() ? link.source().orderDelay() : 0);
    return Burst.at(session, link.supplier(), first, period)
        .filter(
            burst -> backlog.asked() - burst.excess() <= capacity * (period - backlog.since() + 1))
        .map(this::suspect)
        .or(
            () ->
                Optional.of(
                    new Suspect(origins.capacity(link, capacity, backlog, period), 1, false)));
  }

  private Step owes(int party, int period, double units) {
    return new Step(party, period, units, ShortageNote.OWES.of(network.name(party), period, units));
  }
}
