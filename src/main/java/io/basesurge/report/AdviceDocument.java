package io.basesurge.report;

import static io.basesurge.report.Words.say;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.forecast.Flag;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.input.history.Today;
import io.basesurge.model.Amounts;
import io.basesurge.model.Numbers;
import io.basesurge.model.Source;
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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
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
  private final List<String> labels;
  private final ItemBlocks blocks;

  AdviceDocument(Advice advice) {
    this.advice = advice;
    words = new AdviceWords(advice);
    period = words.unit().noun();
    labels =
        new Today(advice.history())
            .periods(
                advice.items().stream()
                        .mapToInt(
                            i ->
                                i.plan() == null
                                    ? i.order() == null ? 0 : i.order().outlook().size()
                                    : i.plan().outlook().size())
                        .max()
                        .orElse(0)
                    + 1);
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
    return toDo(new Document("Advice", advice.scenario().name(), words.finding(), words.read()))
        .section("Items", items())
        .section("Savings and flags", savings(), flags())
        .section("Notes", Block.notes(Notes.words(advice.notes())))
        .section("What the words mean", Block.text(words.legend()))
        .inputs(() -> inputs);
  }

  /** A sheet each. */
  Map<String, Table<?>> workbook() {
    Map<String, Table<?>> sheets = new LinkedHashMap<>();
    if (advice.hasOrders()) {
      List<Advice.Line> lines =
          advice.sources().stream()
              .flatMap(s -> advice.orders(s).stream())
              .sorted(Comparator.comparing(line -> line.source().from()))
              .toList();
      int today = advice.history().periods().size();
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
    }
    sheets.put("Items", AdviceCsv.of(advice));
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
    return sheets;
  }

  private Document toDo(Document document) {
    return document.section(
        "What to do", advice.hasOrders() ? bySupplier() : null, runningOut(), toLookAt());
  }

  private Table<String> bySupplier() {
    Map<String, List<Advice.Line>> lines =
        advice.sources().stream().collect(Collectors.toMap(s -> s, advice::orders));
    Function<String, Stream<Advice.Line>> of =
        source -> lines.getOrDefault(source, List.of()).stream();
    Map<String, String> suppliers =
        advice.scenario().party(advice.buyer()).sources().stream()
            .collect(Collectors.toMap(Source::name, Source::from));
    Table<String> table =
        new Table<>("Order today", advice.sources()).text("Supplier", suppliers::get);
    if (suppliers.entrySet().stream()
        .anyMatch(source -> !source.getKey().equals(source.getValue()))) {
      table.text("Source", source -> source);
    }
    table.number("Items", source -> (double) of.apply(source).count());
    amount(table, "Units", source -> of.apply(source).mapToDouble(Advice.Line::quantity).sum());
    return amount(table, "Spend", source -> of.apply(source).mapToDouble(Advice.Line::spend).sum());
  }

  private Table<ItemAdvice> runningOut() {
    ToDoubleFunction<ItemAdvice> shortfall = ofOrder(OrderNow::shortfall);
    ToDoubleFunction<ItemAdvice> when = ofOrder(OrderNow::runsOutIn);
    Table<ItemAdvice> table =
        new Table<>(
                "Runs out before anything can arrive",
                largest(item -> when.applyAsDouble(item) > 0, shortfall))
            .text("Item", ItemAdvice::name)
            .text(
                "Out by",
                item ->
                    labels.get(
                        advice.history().periods().size() - 1 + (int) when.applyAsDouble(item)));
    amount(table, "Stock", ofOrder(order -> order.position().netStock()));
    return amount(table, "Units short", shortfall).mostInText(MOST_LISTED);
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
        advice.sources().stream()
            .flatMap(source -> advice.orders(source).stream())
            .sorted(
                Comparator.comparingDouble(Advice.Line::spend)
                    .thenComparingDouble(Advice.Line::quantity)
                    .reversed())
            .toList();
    Table<Advice.Line> table =
        new Table<>("The largest orders", lines)
            .text("Item", line -> line.item().name())
            .text("From", line -> line.source().name())
            .number("Units", Advice.Line::quantity);
    return amount(table, "Spend", Advice.Line::spend).mostInText(MOST_LISTED);
  }

  private Table<ItemAdvice> costliest() {
    return new Table<>(
            "The items that cost most",
            largest(item -> item.plan() != null, ofBest(Recommendation::cost)))
        .text("Item", ItemAdvice::name)
        .text("Advice", words::policy)
        .inText(Table.Layout.LIST)
        .mostInText(MOST_LISTED);
  }

  private List<ItemAdvice> largest(Predicate<ItemAdvice> among, ToDoubleFunction<ItemAdvice> size) {
    return advice.items().stream()
        .filter(among)
        .sorted(Comparator.comparingDouble(size).reversed())
        .toList();
  }

  private Block items() {
    Table<ItemAdvice> table =
        new Table<>("Advice by item", advice.items())
            .text("Item", ItemAdvice::name)
            .text("Status", item -> item.status().key())
            .text("Advice", words::policy)
            .text(
                "Flags",
                item ->
                    item.flags().stream()
                        .map(flag -> flag.kind().key())
                        .collect(Collectors.joining(", ")));
    for (String source : advice.hasOrders() ? advice.sources() : List.<String>of()) {
      table.number("Order from " + source, ofOrder(order -> order.quantity(source)));
    }
    amount(table, "Mean demand a " + period, ItemAdvice::mean);
    amount(table, "Cost a " + period, ofBest(Recommendation::cost));
    for (String source : advice.sources().size() > 1 ? advice.sources() : List.<String>of()) {
      amount(table, "Saving against " + source + " alone", saving(source));
    }
    share(table, "Fill rate", ofBest(best -> best.fillRate().mean()));
    table.caption("Click a heading to sort, and an item for its forecast, stock and backtest.");
    if (advice.items().size() > MOST_IN_DETAIL) {
      table.caption("Only the first " + Words.number(MOST_IN_DETAIL) + " items open.");
    }
    return table.details(MOST_IN_DETAIL, blocks::details, labels);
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
          item ->
              Estimate.exact(
                  Double.parseDouble(Numbers.rounded(saving(source).applyAsDouble(item), 3))));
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

  static <T> Table<T> amount(Table<T> table, String name, ToDoubleFunction<T> value) {
    return table.number(name, value, row -> Amounts.quantity(value.applyAsDouble(row)));
  }

  static <T> Table<T> share(Table<T> table, String name, ToDoubleFunction<T> value) {
    return table.number(name, value, row -> AdviceWords.fillRate(value.applyAsDouble(row)));
  }
}
