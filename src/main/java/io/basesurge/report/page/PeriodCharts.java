package io.basesurge.report.page;

import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Observer;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Outages;
import io.basesurge.model.Scenario;
import io.basesurge.report.Block;
import io.basesurge.report.Excerpt;
import io.basesurge.report.LineChart;
import io.basesurge.report.Trace;
import io.basesurge.report.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Watches one replication, and charts its stock, orders and prices in memory of a fixed size. */
public final class PeriodCharts implements Observer {
  private static final int MOST_PARTIES = 6;
  private static final int MOST_POINTS = 120_000;
  private static final int MOST_POINTS_IN_A_LINE = 12_000;
  private static final int POINTS_IN_AN_OUTLINE = 600;
  private static final int MOST_OUTAGES = 200;
  private static final int WINDOW = 120;
  private static final int IN_FULL = 1000;

  private record Curve(Function<LineChart, LineChart.Line> line, ToDoubleFunction<Ledger> value) {}

  private final Network network;
  private final int lastPeriod;
  private final int from;
  private final int to;
  private final int stretch;
  private final int stockists;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Closures> closures = new ArrayList<>();

  /** For a whole run. The charts open on its first scheduled outage, or after the warm-up. */
  public PeriodCharts(Network network) {
    this(network, network.scenario().lastPeriod(), firstOfInterest(network.scenario()));
  }

  /** The charts open a little before the period {@code focus}. */
  PeriodCharts(Network network, int lastPeriod, int focus) {
    this.network = network;
    this.lastPeriod = lastPeriod;
    from = Math.max(1, Math.min(focus - WINDOW / 6, lastPeriod - WINDOW));
    to = Math.min(lastPeriod, from + IN_FULL - 1);
    Excerpt excerpt = Excerpt.of(network);
    List<Integer> charted =
        excerpt.parties().stream()
            .filter(party -> network.party(party).holdsStock())
            .limit(MOST_PARTIES)
            .toList();
    stockists = network.scenario().holders().size();
    int lines = charted.stream().mapToInt(party -> 2 + network.sources(party).size()).sum();
    boolean fits = lastPeriod <= Math.min(MOST_POINTS_IN_A_LINE, MOST_POINTS / Math.max(1, lines));
    stretch = fits ? 1 : Trace.stretch(lastPeriod, POINTS_IN_AN_OUTLINE);
    charted.forEach(this::watch);
    excerpt.parties().forEach(party -> closures.add(new Closures(party)));
  }

  /** One chart of one party, with its orders, demand and stock from one period to another. */
  PeriodCharts(Network network, int party, String title, int from, int to) {
    this.network = network;
    this.from = from;
    this.to = to;
    lastPeriod = to;
    stretch = 1;
    stockists = 1;
    List<Curve> curves = orders(party);
    curves.add(stock(party));
    panels.add(new Panel(title, "Units", curves, from, to, 1));
    if (to - from > WINDOW) {
      panels.get(0).chart.window(from, from + WINDOW);
    }
    network.suppliersOf(party).forEach(supplier -> closures.add(new Closures(supplier)));
  }

  static int firstOfInterest(Scenario scenario) {
    return scenario.parties().stream()
        .flatMap(party -> party.outages().spans().stream())
        .mapToInt(Outages.Span::from)
        .filter(period -> period <= scenario.lastPeriod())
        .min()
        .orElse(scenario.warmup() + 1);
  }

  private static Curve stock(int party) {
    return new Curve(
        chart -> chart.line("On hand less owed"), ledger -> ledger.account(party).netStock());
  }

  /** To each source, beside the demand. */
  private List<Curve> orders(int party) {
    List<Curve> orders = new ArrayList<>();
    for (Network.Link link : network.sources(party)) {
      orders.add(
          new Curve(
              chart -> chart.line("Orders to " + link.source().name()),
              ledger -> ledger.lane(link.index()).ordered()));
    }
    orders.add(
        new Curve(
            chart -> chart.line("Demand", LineChart.GREY, LineChart.DOTTED),
            ledger -> ledger.account(party).get(Figure.DEMAND)));
    return orders;
  }

  private void watch(int party) {
    String name = network.name(party);
    panel("Net stock of " + name, "Net stock (units)", List.of(stock(party)));
    panel("Orders of " + name, "Units per period", orders(party));
    List<Curve> prices = new ArrayList<>();

    for (Network.Link link : network.sources(party)) {
      String source = link.source().name();
      if (!link.isLine()) {
        prices.add(
            new Curve(
                chart -> chart.line(source).steps(), ledger -> ledger.lane(link.index()).price()));
      }
    }
    if (network.scenario().getsQuotes(network.party(party))) {
      String title = "Prices quoted to " + name;
      panels.add(new Panel(title, "Price (money per unit)", prices, 1, lastPeriod, stretch));
    }
  }

  /** A long run has two charts where a short one has one: a part in full, and the whole thinned. */
  private void panel(String title, String axis, List<Curve> curves) {
    Panel full =
        new Panel(title, axis, curves, stretch > 1 ? from : 1, stretch > 1 ? to : lastPeriod, 1);
    if (lastPeriod > WINDOW + 1) {
      full.chart.window(from, from + WINDOW);
    }
    panels.add(full);
    if (stretch > 1) {
      panels.add(new Panel(title + ", whole run", axis, curves, 1, lastPeriod, stretch));
    }
  }

  private boolean inFull(int period) {
    return period >= from && period <= to;
  }

  @Override
  public void periodClosed(Ledger ledger) {
    panels.forEach(panel -> panel.read(ledger));
    closures.forEach(each -> each.note(ledger.period(), ledger.account(each.party).inOutage()));
  }

  /** Ends the watch. */
  public List<Block> blocks(long replication) {
    return panels.isEmpty()
        ? List.of()
        : Stream.<Block>concat(Stream.of(Block.text(introduction(replication))), charts().stream())
            .toList();
  }

  List<LineChart> charts() {
    return panels.stream().map(Panel::finish).toList();
  }

  private String introduction(long replication) {
    return Words.say(
        "Replication {0}, period by period.{1? Drag the bar under a chart to see other periods.|}{2? Of each party's outages only {3} are shaded: those from period {4:,} to {5:,}, then the longest.|}{6? At most {7} parties are charted, and only the outages of them and their nearest suppliers; --periods-csv of run has all.|}",
        replication,
        lastPeriod > WINDOW + 1,
        closures.stream().anyMatch(each -> each.count > MOST_OUTAGES),
        MOST_OUTAGES,
        from,
        to,
        stockists > MOST_PARTIES || closures.size() < network.size(),
        MOST_PARTIES);
  }

  /** One chart, of the periods from {@code first} to {@code last}. */
  private final class Panel {
    private final LineChart chart;
    private final List<Curve> curves;
    private final List<Trace> traces;
    private final boolean thinned;
    private final int first;
    private final int last;

    Panel(String title, String axis, List<Curve> curves, int first, int last, int step) {
      chart = new LineChart(title, "Period", axis).overTime().withZero();
      this.curves = curves;
      this.first = first;
      this.last = last;
      traces = curves.stream().map(curve -> new Trace(step)).toList();
      thinned = step > 1;
      if (thinned) {
        chart.caption("Here " + Trace.thinning(step, "periods"));
      }
    }

    void read(Ledger ledger) {
      if (ledger.period() >= first && ledger.period() <= last) {
        for (int i = 0; i < traces.size(); i++) {
          traces.get(i).add(ledger.period(), curves.get(i).value().applyAsDouble(ledger));
        }
      }
    }

    LineChart finish() {
      for (int i = 0; i < traces.size(); i++) {
        LineChart.Line line = curves.get(i).line().apply(chart);
        if (thinned) {
          traces.get(i).outline(line);
        } else {
          traces.get(i).forEach(line::point);
        }
      }
      for (Closures each : closures) {
        shade("Outage of " + network.name(each.party), each.spans, false);
      }
      int warmup = network.scenario().warmup();
      if (warmup > 0) {
        shade("Warm-up, not measured", List.of(new Outages.Span(1, warmup)), true);
      }
      return chart;
    }

    private void shade(String name, Collection<Outages.Span> spans, boolean faint) {
      List<Outages.Span> seen =
          spans.stream().filter(span -> span.to() >= first && span.from() <= last).toList();
      if (!seen.isEmpty()) {
        chart.shade(name, seen, faint);
      }
    }
  }

  /** One party's outages, as many as can be drawn. */
  private final class Closures {
    private final int party;
    private final PriorityQueue<Outages.Span> spans =
        new PriorityQueue<>(
            Comparator.comparing((Outages.Span span) -> inFull(span.from()) || inFull(span.to()))
                .thenComparingInt(span -> span.to() - span.from()));
    private int since;
    private long count;

    Closures(int party) {
      this.party = party;
    }

    void note(int period, boolean out) {
      if (out && since == 0) {
        since = period;
      }
      if (since > 0 && (!out || period == lastPeriod)) {
        spans.add(new Outages.Span(since, out ? period : period - 1));
        since = 0;
        if (++count > MOST_OUTAGES) {
          spans.remove();
        }
      }
    }
  }
}
