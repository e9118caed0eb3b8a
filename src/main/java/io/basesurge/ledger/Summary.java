package io.basesurge.ledger;

import io.basesurge.event.Fingerprint;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Precision;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.policy.OpeningStock;
import io.basesurge.policy.Site;
import io.basesurge.stats.Estimate;
import io.basesurge.stats.Moments;
import io.basesurge.stats.RatioMoments;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers replications, in order, into figures with 95% intervals. Its size does not grow. */
public final class Summary implements Consumer<Outcome> {

  private static final class PartyMoments {
    final Map<Figure, Moments> figures = new EnumMap<>(Figure.class);
    final RatioMoments fillRate = new RatioMoments();
    final RatioMoments bullwhip = new RatioMoments();
    final Moments growth = new Moments();

    Moments of(Figure figure) {
      return figures.computeIfAbsent(figure, f -> new Moments());
    }
  }

  private final Network network;
  private final boolean random;
  private final Soundness soundness;
  private final Moments chain = new Moments();
  private final Map<String, Moments> owners = new HashMap<>();
  private final PartyMoments[] parties;
  private final Moments[] orderMeans;
  private final Moments[] orderSds;
  private final Fingerprint fingerprint = new Fingerprint();

  public Summary(Network network) {
    this.network = network;
    random = network.scenario().isRandom();
    soundness = new Soundness(network);
    parties = Stream.generate(PartyMoments::new).limit(network.size()).toArray(PartyMoments[]::new);
    orderMeans = Moments.array(network.links().size());
    orderSds = Moments.array(network.links().size());
  }

  @Override
  public void accept(Outcome outcome) {
    fingerprint.add(outcome.fingerprint());
    chain.add(outcome.chainProfit());
    soundness.add(outcome);
    Map<String, Double> firms = new HashMap<>();
    for (int i = 0; i < parties.length; i++) {
      String owner = network.party(i).owner();
      if (owner != null) {
        firms.merge(owner, outcome.mean(i, Figure.PROFIT), Double::sum);
      }
      PartyMoments party = parties[i];
      for (Figure figure : Figure.SUMS) {
        party.of(figure).add(outcome.mean(i, figure));
      }
      party.fillRate.add(outcome.servedOnTime(i), outcome.mean(i, Figure.DEMAND));
      party.bullwhip.add(outcome.totalOrderVariance(i), outcome.demandVariance(i));
      party.of(Figure.SERVICE_LEVEL).add(outcome.serviceLevel(i));
      party.growth.add(outcome.growth(i));
    }
    firms.forEach((owner, profit) -> owners.computeIfAbsent(owner, o -> new Moments()).add(profit));
    for (int i = 0; i < orderMeans.length; i++) {
      orderMeans[i].add(outcome.orderMean(i));
      orderSds[i].add(outcome.orderSd(i));
    }
  }

  public Result result(boolean fingerprinted) {
    Map<String, PartyResult> results = new HashMap<>();
    List<String> unsettled = new ArrayList<>();
    for (int i = 0; i < parties.length; i++) {
      results.put(network.name(i), partyResult(i));
      if (isUnsettled(i)) {
        unsettled.add(network.name(i));
      }
    }
    Map<String, Estimate> firms = new HashMap<>();
    owners.forEach((owner, profit) -> firms.put(owner, profit.estimate(random)));
    return new Result(
        network.scenario(),
        chain.estimate(random),
        results,
        firms,
        fingerprinted ? Fingerprint.text(fingerprint.value()) : null,
        null,
        Stream.of(
                unsettled.isEmpty() ? soundness.notes() : RunNote.UNSETTLED.about(unsettled),
                openingStock(network))
            .flatMap(List::stream)
            .toList());
  }

  public Scenario scenario() {
    return network.scenario();
  }

  /** The replications so far. */
  public long count() {
    return chain.count();
  }

  public Soundness soundness() {
    return soundness;
  }

  /** Says where the opening stock decides the long run, however the figures are worked out. */
  public static List<Note> openingStock(Network network) {
    return Stream.concat(
            RunNote.ODD_UNITS_STAY
                .about(holders(network, site -> OpeningStock.caseSize(site) > 0))
                .stream(),
            RunNote.SURPLUS_STAYS.about(holders(network, OpeningStock::keepsSurplus)).stream())
        .filter(note -> network.scenario().isLongRun())
        .toList();
  }

  /** Says so if the figures are less precise than was asked. */
  public static Result withPrecisionNote(Result result) {
    double asked = result.scenario().lengths().precision();
    double reached = asked > 0 ? Precision.of(result) : 0;
    return reached > asked
        ? result.withNotes(List.of(RunNote.IMPRECISE.of(100 * reached, 100 * asked)))
        : result;
  }

  private static List<String> holders(Network network, Predicate<Site> test) {
    return IntStream.range(0, network.size())
        .mapToObj(i -> new Site(network, i))
        .filter(site -> site.party().holdsStock() && test.test(site))
        .map(site -> site.party().name())
        .toList();
  }

  /**
   * Whether some stock or backlog grows about in step with time, so that no longer run would help.
   */
  public boolean pilesUp() {
    return IntStream.range(0, parties.length)
        .anyMatch(i -> isUnsettled(i) && parties[i].growth.mean() > 0.6 * held(i));
  }

  private double held(int index) {
    return parties[index].of(Figure.STOCK).mean() + parties[index].of(Figure.BACKLOG).mean();
  }

  private PartyResult partyResult(int index) {
    PartyMoments party = parties[index];
    Map<Figure, Estimate> figures = new EnumMap<>(Figure.class);
    party.figures.forEach((figure, moments) -> figures.put(figure, moments.estimate(random)));
    figures.put(Figure.FILL_RATE, party.fillRate.estimate(random));
    if (!(party.of(Figure.DEMAND).mean() > 0)) {
      figures.remove(Figure.SERVICE_LEVEL);
    }
    if (network.party(index).holdsStock()) {
      figures.put(Figure.BULLWHIP, party.bullwhip.estimate(random));
    }
    Map<String, PartyResult.OrderFigures> orders = new LinkedHashMap<>();
    for (Network.Link link : network.sources(index)) {
      orders.put(
          link.source().name(),
          new PartyResult.OrderFigures(
              orderMeans[link.index()].estimate(random), orderSds[link.index()].estimate(random)));
    }
    return new PartyResult(figures, orders);
  }

  /**
   * A rise or fall by many periods' demand, that is either beyond chance or large beside the mean.
   */
  private boolean isUnsettled(int index) {
    PartyMoments party = parties[index];
    Estimate growth = party.growth.estimate(random);
    double change = Math.abs(growth.mean());

    return network.scenario().isLongRun()
        && change > 5 * party.of(Figure.DEMAND).mean() + network.dust(index)
        && (change > 2 * growth.halfWidth() || change > 0.4 * held(index));
  }
}
