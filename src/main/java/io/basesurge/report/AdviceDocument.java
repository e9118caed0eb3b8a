package io.basesurge.report;

import static io.basesurge.report.Words.say;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.forecast.Flag;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.input.history.Today;
import io.basesurge.model.Numbers;
import io.basesurge.stats.Estimate;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.ItemAdvice;
import io.basesurge.study.advice.OrderNow;
import io.basesurge.study.advice.Recommendation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Advice for people. It leads with what to do, and a terminal shows only the top of a long list.
 */
final class AdviceDocument {
  /** Up to so many items, a terminal describes each. */
  private static final int MOST_DESCRIBED = 12;

  private static final int MOST_LISTED = 8;
  private static final int MOST_IN_DETAIL = 4000;
  private static final int MOST_BARS = 12;

  private final Advice advice;
  private final AdviceWords words;
  private final String period;
  private final int today;
  private final List<String> labels;
  private final ItemBlocks blocks;

  AdviceDocument(Advice advice) {
    this.advice = advice;
    words = new AdviceWords(advice);
    period = words.unit().noun();
    today = advice.history().periods().size();
    ToIntFunction<ItemAdvice> ahead = i -> i.plan() == null ? 0 : i.plan().outlook().size();
    int owed = advice.orders().stream().mapToInt(line -> line.source().wholeTime()).max().orElse(0);
    labels =
        new Today(advice.history())
            .periods(1 + advice.items().stream().mapToInt(ahead).reduce(owed, Math::max));
    blocks = new ItemBlocks(advice, Math.min(MOST_IN_DETAIL, advice.items().size()));
  }

  String text() {
    boolean few = advice.items().size() <= MOST_DESCRIBED;
    Document document = toDo(Document.of(words.finding(), advice.history().found()));
    if (few) {
      document.section("", advice.items().stream().map(blocks::lines).toList());
    } else {
      document.section("", advice.hasOrders() ? largestOrders() : costliest());
    }
    String flags =
        flagCounts().entrySet().stream()
            .map(f -> say("{0} {1:,}", f.getKey().key(), f.getValue()))
            .collect(Collectors.joining(", "));
    return document
        .section("What the words mean", Block.text(words.legend()))
        .notes(List.of(words.read()))
        .notes(Notes.words(advice.notes().subList(1, advice.notes().size())))
        .notes(flags.isEmpty() ? List.of() : List.of("Flags: " + flags + "."))
        .closing(
            few
                ? ""
                : say(
                    "For all {0:#item}, add --out advice.xlsx, --report advice.html or --format csv.",
                    advice.items().size()))
        .text();
  }

  Document page() {
    ObjectNode inputs = ScenarioWriter.toJson(advice.scenario());
    // The history stands in for the one, and the advice for the other.
    inputs
        .withObjectProperty("parties")
        .withObjectProperty(advice.buyer())
        .remove(List.of("demand", "policy"));
    Table<ItemAdvice> items =
        items()
            .details(MOST_IN_DETAIL, blocks::details, labels)
            .caption(
                say(
                    "Click a heading to sort, and an item for its forecast, stock and backtest.{0? Only the first {1:,} items open.|}",
                    advice.items().size() > MOST_IN_DETAIL,
                    MOST_IN_DETAIL));
    return toDo(new Document("Advice", advice.scenario().name(), words.headline(), words.read()))
        .section("What to expect", advice.expected() == null ? null : Block.text(words.outlook()))
        .section("Items", items)
        .section("Savings and flags", savings(), flags())
        .section("Notes", Block.notes(Notes.words(advice.notes())))
        .section("What the words mean", Block.text(words.legend()))
        .inputs(() -> inputs);
  }

  /** A sheet each, and last one with all figures. */
  Map<String, Table<?>> workbook(Table<?> figures) {
    Map<String, Table<?>> sheets = new LinkedHashMap<>();
    if (advice.hasOrders()) {
      List<Advice.Line> lines =
          advice.orders().stream()
              .sorted(Comparator.comparing(line -> line.source().from()))
              .toList();
      sheets.put(
          "Orders",
          new Table<>("", lines)
              .text("Supplier", line -> line.source().from())
              .text("Source", line -> line.source().name())
              .text("Item", line -> line.item().name())
              .number("Quantity", Advice.Line::quantity)
              .number("Price", line -> line.source().price())
              .number("Spend", Advice.Line::spend)
              .text("Arrives", line -> labels.get(today + line.source().wholeTime()))
              .text("Status", line -> line.item().status().key())
              .text("Why", line -> words.why(line.item())));
      sheets.put("Suppliers", bySupplier());
      sheets.put("Runs out", runningOut());
    }
    sheets.put("Needs a look", toLookAt());
    sheets.put("Items", items());
    List<Map.Entry<String, String>> notes = new ArrayList<>();
    Stream.concat(
            Stream.of(words.finding(), words.read(), words.legend()),
            Notes.words(advice.notes()).stream())
        .forEach(note -> notes.add(Map.entry("", note)));
    for (ItemAdvice item : advice.items()) {
      Notes.words(item.remarks()).forEach(note -> notes.add(Map.entry(item.name(), note)));
    }
    sheets.put(
        "Notes",
        new Table<>("", notes).text("Item", Map.Entry::getKey).text("Note", Map.Entry::getValue));
    sheets.put("Figures", figures);
    return sheets;
  }

  private Document toDo(Document document) {
    return document.section(
        "What to do", advice.hasOrders() ? bySupplier() : null, runningOut(), toLookAt());
  }

  private Table<Advice.Total> bySupplier() {
    Table<Advice.Total> table =
        new Table<>("Order today", advice.totals()).text("Supplier", t -> t.source().from());
    if (table.rows().stream().anyMatch(t -> !t.source().name().equals(t.source().from()))) {
      table.text("Source", total -> total.source().name());
    }
    return table
        .number("Items", Advice.Total::items)
        .amount("Units", Advice.Total::units)
        .amount("Spend", Advice.Total::spend);
  }

  private Table<ItemAdvice> runningOut() {
    ToDoubleFunction<ItemAdvice> shortfall = ofOrder(OrderNow::shortfall);
    ToDoubleFunction<ItemAdvice> when = ofOrder(OrderNow::runsOutIn);
    return new Table<>(
            "Runs out before anything can arrive",
            largest(item -> when.applyAsDouble(item) > 0, shortfall))
        .text("Item", ItemAdvice::name)
        .text("Out by", item -> labels.get(today - 1 + (int) when.applyAsDouble(item)))
        .amount("Stock", ofOrder(order -> order.position().netStock()))
        .amount("Units short", shortfall)
        .mostInText(MOST_LISTED);
  }

  /** Bad input first, then what concerns the order, then by demand. */
  private Table<ItemAdvice> toLookAt() {
    List<ItemAdvice> items =
        new ArrayList<>(
            largest(
                item -> !item.concerns().isEmpty(), item -> item.periods() == 0 ? 0 : item.mean()));
    items.sort(
        Comparator.comparing((ItemAdvice item) -> !item.isBadInput())
            .thenComparing(item -> !Flag.any(item.flags(), Flag.Effect.ORDER)));
    return new Table<>("Needs a look", items)
        .text("Item", ItemAdvice::name)
        .text(
            "Why",
            item ->
                String.join(" ", Notes.words(item.concerns().stream().map(Flag::note).toList())))
        .inText(Table.Layout.LIST)
        .mostInText(MOST_LISTED);
  }

  private Table<Advice.Line> largestOrders() {
    List<Advice.Line> lines =
        advice.orders().stream()
            .sorted(
                Comparator.comparingDouble(Advice.Line::spend)
                    .thenComparingDouble(Advice.Line::quantity)
                    .reversed())
            .toList();
    return new Table<>("The largest orders", lines)
        .text("Item", line -> line.item().name())
        .text("From", line -> line.source().name())
        .number("Units", Advice.Line::quantity)
        .amount("Spend", Advice.Line::spend)
        .mostInText(MOST_LISTED);
  }

  private Table<ItemAdvice> costliest() {
    ToDoubleFunction<ItemAdvice> cost = ofBest(Recommendation::cost);
    return new Table<>("The items that cost most", largest(item -> item.plan() != null, cost))
        .text("Item", ItemAdvice::name)
        .text("Cost", item -> say("{0:amount} a {1}", cost.applyAsDouble(item), period))
        .text("Advice", words::rule)
        .inText(Table.Layout.LIST)
        .mostInText(MOST_LISTED);
  }

  private List<ItemAdvice> largest(Predicate<ItemAdvice> among, ToDoubleFunction<ItemAdvice> size) {
    return advice.items().stream()
        .filter(among)
        .sorted(Comparator.comparingDouble(size).reversed())
        .toList();
  }

  private Table<ItemAdvice> items() {
    Table<ItemAdvice> table =
        new Table<>("Advice by item", advice.items())
            .text("Item", ItemAdvice::name)
            .text("Status", item -> item.status().key())
            .text("Advice", words::rule)
            .text(
                "Flags",
                item ->
                    item.flags().stream()
                        .map(flag -> flag.kind().key())
                        .collect(Collectors.joining(", ")));
    for (String source : advice.hasOrders() ? advice.sources() : List.<String>of()) {
      table.number("Order from " + source, ofOrder(order -> order.quantity(source)));
    }
    table.amount("Mean demand a " + period, ItemAdvice::mean);
    table.amount("Cost a " + period, ofBest(Recommendation::cost));
    for (String source : advice.sources().size() > 1 ? advice.sources() : List.<String>of()) {
      table.amount("Saving against " + source + " alone", saving(source));
    }
    return share(table, "Fill rate", ofBest(best -> best.fillRate().mean()));
  }

  private @Nullable Block savings() {
    ToDoubleFunction<ItemAdvice> least =
        ofBest(best -> best.alone().stream().mapToDouble(a -> a.saving().mean()).min().orElse(0));
    List<ItemAdvice> firm = largest(item -> item.status() == ItemAdvice.Status.FIRM, least);
    if (firm.isEmpty() || advice.sources().size() == 1) {
      return null;
    }
    BarChart<ItemAdvice> chart =
        new BarChart<>(
                "Expected savings of the firm advice",
                "Saving (money a " + period + ")",
                firm.stream().limit(MOST_BARS).toList(),
                ItemAdvice::name)
            .caption(
                say(
                    "These take the model of demand as true.{0? Shown are the {1} of {2:#item} that save most against the better source.|}",
                    firm.size() > MOST_BARS, MOST_BARS, firm.size()));
    for (String source : advice.sources()) {
      chart.series(
          "Against " + source + " alone",
          item -> Estimate.exact(Numbers.round(saving(source).applyAsDouble(item), 3)));
    }
    return chart;
  }

  private @Nullable Block flags() {
    Map<Flag.Kind, Long> flags = flagCounts();
    return flags.isEmpty()
        ? null
        : new BarChart<>("Flags", "Items", List.copyOf(flags.entrySet()), f -> f.getKey().key())
            .series("Items", flag -> Estimate.exact(flag.getValue().doubleValue()))
            .caption("An item whose demand is flagged gets provisional advice, or none.");
  }

  private Map<Flag.Kind, Long> flagCounts() {
    return advice.items().stream()
        .flatMap(item -> item.flags().stream().map(Flag::kind).distinct())
        .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
  }

  private static ToDoubleFunction<ItemAdvice> saving(String source) {
    return ofBest(best -> best.against(source).saving().mean());
  }

  static ToDoubleFunction<ItemAdvice> ofBest(ToDoubleFunction<Recommendation> figure) {
    return item ->
        item.recommendation() == null ? Double.NaN : figure.applyAsDouble(item.recommendation());
  }

  static ToDoubleFunction<ItemAdvice> ofOrder(ToDoubleFunction<OrderNow> figure) {
    return item -> item.order() == null ? Double.NaN : figure.applyAsDouble(item.order());
  }

  static <T> Table<T> share(Table<T> table, String name, ToDoubleFunction<T> value) {
    return table.number(name, value, row -> AdviceWords.fillRate(value.applyAsDouble(row)));
  }
}
