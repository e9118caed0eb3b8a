package io.basesurge.report;

import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Outages;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.model.Source;
import io.basesurge.report.Table.Layout;
import io.basesurge.stats.Estimate;
import io.basesurge.study.OutageImpact;
import io.basesurge.study.OutageStudy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One result for people. Of a large network the text is a summary, and the page has all. */
public final class ResultDocument {
  private static final int MOST_IN_DETAIL = Excerpt.MOST_PARTIES;
  private static final int MOST_IN_A_SUMMARY = 6;

  private record Bar(String name, Estimate value) {}

  private record Lane(Party buyer, Source source, PartyResult.OrderFigures orders) {}

  private final Result result;
  private final Scenario scenario;
  private final Network network;
  private final List<Party> parties;

  public ResultDocument(Result result) {
    this.result = result;
    scenario = result.scenario();
    network = new Network(scenario);
    parties = Excerpt.byTier(network).stream().map(network::party).toList();
  }

  /** With the charts of one replication over time, if there are any. */
  public static Document ofRun(Result result, OutageStudy outages, List<Block> timeline) {
    ResultDocument view = new ResultDocument(result);
    String finding = "";
    if (outages.impacts().size() == 1) {
      OutageImpact impact = outages.impacts().get(0);
      Estimate loss = impact.chainLoss();
      finding =
          Words.say(
              " The outage of {0} costs the chain {1} in all{2?, which may be nothing|}.",
              impact.party(), loss, loss.halfWidth() > Math.abs(loss.mean()));
    }
    return view.figures(view.start("Simulation", finding))
        .notes(Notes.words(outages.notes()))
        .section("Outages", outages.impacts().stream().map(view::outage).toList())
        .section("Stock and orders over time", timeline);
  }

  public static Document ofOptimum(Result result) {
    ResultDocument view = new ResultDocument(result);
    List<Party> buyers = view.parties.stream().filter(Party::holdsStock).toList();
    Party first = buyers.get(0);
    String finding = Words.say(" The policy of {0} is {1}.", first.name(), first.orderingPolicy());
    return view.figures(view.start("Optimisation", buyers.size() == 1 ? finding : ""));
  }

  /** A document without sections, whose finding ends with {@code more}. */
  public Document start(String kind, String more, String... preface) {
    String runs =
        Words.say(
            "{0}{1?: {2:#replication} of {3:#period}{4? after a warm-up of {4:,}|}{5?, seed {6}|}|}.",
            Words.horizon(scenario),
            result.fingerprint(),
            scenario.replications(),
            scenario.periods(),
            scenario.warmup(),
            scenario.isRandom(),
            scenario.seed());
    String[] basis =
        Stream.concat(Stream.of(preface), Stream.of(runs, precision())).toArray(String[]::new);
    return new Document(kind, scenario.name(), finding() + more, basis)
        .notes(Notes.words(result.notes()))
        .closing(
            isSmall()
                ? ""
                : "This is a summary. Every party is in --format csv, in --format json and on the page of --report.")
        .closing(Words.say("{0?Fingerprint of all events: {0}|}", result.fingerprint()))
        .inputs(() -> ScenarioWriter.toJson(scenario));
  }

  /** Adds the sections that every result has. */
  public Document figures(Document document) {
    CostBreakdown costs = new CostBreakdown(result, network);
    Block map = new NetworkMap(network, costs);
    if (isSmall()) {
      boolean several = parties.stream().filter(Party::holdsStock).count() > 1;
      document.section("The network", Excerpt.of(network), several ? map : null, policies());
    } else {
      document
          .section("The network", map)
          .section("Where the cost lies", costs.tables())
          .section("Service to end customers", costs.service())
          .section("Ordering policy", Block.text(policyCounts()), policies());
    }
    return orders(profits(document));
  }

  /** Of a small network each party, owner and the chain; of a large one the chain and each firm. */
  private Document profits(Document document) {
    Stream<Side> firms = parties.stream().map(Side::firmOf);
    Stream<Side> chain = Stream.of(Side.CHAIN);
    Stream<Side> sides =
        isSmall()
            ? Stream.concat(
                Stream.concat(parties.stream().map(Party::name).map(Side::party), firms), chain)
            : Stream.concat(chain, firms);
    List<Bar> bars =
        sides.distinct().map(side -> new Bar(Words.label(side), result.profit(side))).toList();
    Party first = parties.get(0);
    List<Bar> costs =
        Figure.COSTS.stream()
            .filter(cost -> isSmall() && figure(first, cost).mean() != 0)
            .map(cost -> new Bar(Words.label(cost), figure(first, cost)))
            .toList();
    String title = isSmall() || result.owners().isEmpty() ? "Profit per party" : "Profit per firm";
    return document.section(
        "Who earns what",
        chart(title, Document.PROFIT, bars.subList(isSmall() ? 0 : 1, bars.size()), ""),
        chart("Costs of " + first.name(), "Cost (money per period)", costs, ""),
        table("", "Profit", bars),
        details());
  }

  private Document orders(Document document) {
    List<Lane> lanes = new ArrayList<>();
    List<Bar> swings = new ArrayList<>();
    for (Party party : parties) {
      for (Source source : party.sources()) {
        PartyResult.OrderFigures orders = result.party(party.name()).ordersTo(source.name());
        lanes.add(new Lane(party, source, orders));
        swings.add(new Bar(party.name() + " → " + source.name(), orders.sd()));
      }
    }
    return document.section(
        "Order variability by echelon",
        chart(
            "Variability of orders",
            ComparisonDocument.ORDER_SD,
            swings,
            "By buyer and source, from the echelon nearest to end customers upwards."),
        chart(
            "Bullwhip",
            "Variance of orders ÷ variance of demand",
            bars(Figure.BULLWHIP),
            "Above 1, a party passes on larger swings than it meets."),
        new Table<>("Orders (units per period)", lanes)
            .text("Buyer", lane -> lane.buyer().name())
            .text("Source", lane -> lane.source().name())
            .text("Lead time", lane -> Words.number(lane.source().time()))
            .estimate("Mean", lane -> lane.orders().mean())
            .estimate("Standard deviation", lane -> lane.orders().sd())
            .inText(isSmall() ? Layout.ROWS : Layout.HIDDEN));
  }

  private boolean isSmall() {
    return parties.size() <= MOST_IN_DETAIL;
  }

  private Estimate figure(Party party, Figure figure) {
    return result.party(party.name()).get(figure);
  }

  private List<Bar> bars(Figure figure) {
    return parties.stream().map(party -> new Bar(party.name(), figure(party, figure))).toList();
  }

  /** What the chain earns and, where one party faces end customers, how that one fares. */
  private String finding() {
    boolean once = result.fingerprint() != null && Double.isNaN(result.chainProfit().halfWidth());
    String chain =
        Words.say(
            "{0?In this one replication, the|The} chain {1} a period",
            once, earns(result.chainProfit()));
    List<Party> retailers = parties.stream().filter(party -> party.demand() != null).toList();
    if (retailers.size() > 1) {
      return Words.say("{0}, over its {1:,} parties.", chain, parties.size());
    }
    Party retailer = retailers.get(0);
    Estimate fill = figure(retailer, Figure.FILL_RATE);
    return Words.say(
        "{0}; {1} {2}{3? and serves {4} percent of demand at once|}.",
        chain,
        retailer.name(),
        earns(figure(retailer, Figure.PROFIT)),
        fill.isDefined(),
        fill.times(100));
  }

  private static String earns(Estimate profit) {
    Estimate size = new Estimate(Math.abs(profit.mean()), profit.halfWidth());
    return Words.say("{0?loses|earns} {1}", profit.mean() < 0, size);
  }

  /** How far to trust the figures. */
  private String precision() {
    String start = "Figures are averages per period";
    double halfWidth = result.chainProfit().halfWidth();
    if (Double.isNaN(halfWidth)) {
      return start + ". Their precision is unknown: that takes two or more replications.";
    } else if (halfWidth > 0) {
      return start + "; ± gives the 95% interval, for the policy shown.";
    }
    boolean onGrid =
        result.fingerprint() == null
            && scenario.demands().anyMatch(demand -> demand.isRandom() && !demand.wholeUnits());
    return start + ", free of sampling error" + (onGrid ? " and good to about four digits." : ".");
  }

  private Block policies() {
    Table<Party> table =
        new Table<>(
                isSmall() ? "Ordering policy" : "",
                parties.stream().filter(Party::holdsStock).toList())
            .text("Party", Party::name)
            .text("Policy", party -> Words.policy(party.orderingPolicy()))
            .inText(isSmall() ? Layout.LIST : Layout.HIDDEN);
    return isSmall() && result.method() != null ? table.caption(method()) : table;
  }

  private String policyCounts() {
    List<String> counts = new ArrayList<>();
    parties.stream()
        .filter(Party::holdsStock)
        .collect(
            Collectors.groupingBy(
                party -> party.orderingPolicy().type(), TreeMap::new, Collectors.counting()))
        .forEach((type, count) -> counts.add(Words.say("{0} at {1:,}", type, count)));
    return Words.say("{0:list} of the {1:,} parties.{2? {2}|}", counts, parties.size(), method());
  }

  private String method() {
    return Words.say(
        "{0?Optimised for {1?the chain's|each {2?firm's|party's} own} profit. Method: {0}|}",
        result.method(), scenario.isCentralized(), !result.owners().isEmpty());
  }

  private Block details() {
    Table<Party> table =
        new Table<>("Money, stock and service", parties).text("Party", Party::name);
    for (Figure figure : Figure.values()) {
      boolean optional = Figure.COSTS.contains(figure) || figure == Figure.LOST_SALES;
      if ((figure != Figure.PROFIT || !isSmall())
          && bars(figure).stream()
              .map(Bar::value)
              .anyMatch(v -> v.isDefined() && !(optional && v.mean() == 0))) {
        table.estimate(Words.label(figure), party -> figure(party, figure));
      }
    }
    return table
        .inText(isSmall() ? Layout.COLUMNS : Layout.HIDDEN)
        .caption("Fill rate: the share of demand served in its own period.")
        .caption("Service level: the share of periods in which all demand is served.")
        .caption(
            "Bullwhip: the variance of a party's orders over that of its demand; above 1, it adds swings.");
  }

  private Block outage(OutageImpact impact) {
    List<Bar> losses = new ArrayList<>(List.of(new Bar(Document.CHAIN, impact.chainLoss())));
    impact.losses().forEach((party, loss) -> losses.add(new Bar(party, loss)));
    Outages.Span span = impact.span();
    String title =
        Words.say(
            "Outage of {0} in {3?periods {1} to {2}|period {1}}, against the same run without it",
            impact.party(), span.from(), span.to(), span.to() - span.from());
    return table(title, "Profit lost, in all", losses)
        .caption(
            impact.unrecovered() == 0
                ? Words.say("Periods to recover after it ends: {0}.", impact.recovery())
                : Words.say(
                    "The chain is not seen to recover within the run{0? in {1} of {2:#replication}|}.",
                    scenario.replications() > 1, impact.unrecovered(), scenario.replications()));
  }

  /** In a large network the chain, which is first, and then the others by size. */
  private Table<Bar> table(String title, String heading, List<Bar> all) {
    List<Bar> rows = new ArrayList<>(all);
    if (!isSmall()) {
      rows.subList(1, rows.size())
          .sort(Comparator.comparingDouble(bar -> -Math.abs(bar.value().mean())));
    }
    return new Table<>(title, rows)
        .text("Party", Bar::name)
        .estimate(heading, Bar::value)
        .mostInText(isSmall() ? rows.size() : 1 + MOST_IN_A_SUMMARY);
  }

  /** Of too many bars it keeps both extremes, in their order. With none there is no chart. */
  private static @Nullable Block chart(String title, String axis, List<Bar> all, String caption) {
    List<Bar> bars = new ArrayList<>(all.stream().filter(bar -> bar.value().isDefined()).toList());
    int count = bars.size();
    int half = MOST_IN_DETAIL / 2;
    String omission = "";
    if (count > MOST_IN_DETAIL + 1) {
      List<Bar> ranked =
          bars.stream().sorted(Comparator.comparingDouble(bar -> bar.value().mean())).toList();
      bars.removeAll(new HashSet<>(ranked.subList(half, count - half)));
      omission = Words.say(" Shown are the {0} lowest and the {0} highest of {1:,}.", half, count);
    }
    return bars.isEmpty()
        ? null
        : new BarChart<>(title, axis, bars, Bar::name)
            .series(axis, Bar::value)
            .caption(caption + omission);
  }
}
