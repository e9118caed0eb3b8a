package io.basesurge.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Something that a scenario may use and a method may not be able to handle. Every scenario key
 * belongs to a feature, and a method lists the features that it supports. So a method declines a
 * key until someone has taught it that key.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its lists are unmodifiable, and its functions pure.
public enum Feature {
  /**
   * What every method honours, or what cannot change its answer. No scenario counts as using it.
   */
  BASICS(
      "stock that is bought, held and sold",
      covers(
          "format name period periods warmup replications seed parties",
          "party.demand party.price party.holding_cost party.backorder_cost party.unit_cost",
          "party.policy source.price source.lead_time source.fixed_fee",
          "demand.distribution demand.mean demand.cv demand.sd demand.min demand.max demand.value",
          "demand.values demand.probabilities")),
  FINITE_HORIZON("a finite horizon", top("horizon", s -> !s.isLongRun())),
  DECENTRALIZED(
      "parties that choose for their own profit", top("control", s -> !s.isCentralized())),
  OWNERS("parties with one owner", parties("owner", Features::partners)),
  NETWORK(
      "more than a single party that holds stock",
      parties("sources", features -> features.holders().stream().skip(1)),
      covers("source.from party.allocation")),
  SEVERAL_MARKETS(
      "end customers at more than one party",
      parties("demand", features -> features.parties().filter(p -> p.demand() != null).skip(1))),
  TWO_SOURCES("a second source", party("sources", party -> party.sources().size() == 2)),
  MORE_SOURCES("three or more sources", party("sources", party -> party.sources().size() > 2)),
  ASSEMBLY(
      "assembly", source("inputs", Source::assembles), covers("source.unit_cost source.capacity")),
  MOVING_DEMAND(
      "demand that is not independent and alike in every period",
      party("demand", party -> party.demand() != null && party.demand().independent().isEmpty()),
      covers(
          "demand.autocorrelation demand.seasonality demand.steps demand.series demand.file",
          "demand.column demand.item demand.use demand.item_column demand.period_column demand.per",
          "demand.sheet demand.decimal demand.dates demand.encoding")),
  OPENING_STOCK("an opening stock", party("initial_stock", party -> party.initialStock() != null)),
  OPENING_ORDERS(
      "goods on order at the start", source("on_order", source -> source.onOrder() != null)),
  LOST_SALES("lost sales", party("lost_sale_cost", party -> party.lostSaleCost() != null)),
  FILL_RATE_TARGET(
      "a target for the fill rate",
      party("fill_rate_target", party -> party.fillRateTarget() != null)),
  SERVICE_LEVEL_TARGET(
      "a target for the service level",
      party("service_level_target", party -> party.serviceLevelTarget() != null)),
  RANDOM_LEAD_TIME(
      "a lead time that is random", source("lead_time", source -> source.leadTime().isRandom())),
  ORDER_DELAY(
      "orders that reach their supplier late",
      source("order_delay", source -> source.orderDelay() > 0)),
  ORDER_COST("a cost per order", source("order_cost", source -> source.orderCost() > 0)),
  LOTS(
      "orders in lots",
      source("min_order", source -> source.lots().minOrder() > 0),
      source("order_multiple", source -> source.lots().multiple() > 0)),
  REVIEW_PERIOD(
      "orders that go out only in some periods",
      source("review_period", source -> source.lots().reviewPeriod() > 1)),
  TRANSIT_COST(
      "a cost for goods on the way", source("transit_cost", source -> source.transitCost() > 0)),
  OUTAGES("outages", party("outages", party -> !party.outages().isNone())),
  /** One that no order for a single period's demand exceeds. A batch may. */
  AMPLE_CAPACITY(
      "a capacity", parties("capacity", features -> limited(features).filter(features::isAmple))),
  TIGHT_CAPACITY(
      "a capacity that can bind",
      parties("capacity", features -> limited(features).filter(party -> !features.isAmple(party))),
      covers("party.overtime_cost")),
  PRICING(
      "prices that move",
      party("pricing", party -> party.pricing() != null),
      covers("party.switch_policy"));

  private final String words;
  private final List<Use> uses;

  /** Keys, with spaces between them, and the places at which they make a scenario use a feature. */
  private record Use(String keys, Function<Features, Stream<KeyPath>> places) {}

  Feature(String words, Use... uses) {
    this.words = words;
    this.uses = List.of(uses);
  }

  /** Its name in a refusal, such as "lost sales". */
  public String words() {
    return words;
  }

  /**
   * The keys that it answers for: at the top, or of a {@code party}, {@code source} or {@code
   * demand}.
   */
  public List<String> keys() {
    return uses.stream().flatMap(use -> Stream.of(use.keys().split(" "))).toList();
  }

  /** These features, and some more. */
  public static Set<Feature> with(Set<Feature> features, Feature... more) {
    Set<Feature> all = EnumSet.copyOf(features);
    all.addAll(List.of(more));
    return Set.copyOf(all);
  }

  Stream<KeyPath> uses(Features features) {
    return uses.stream().flatMap(use -> use.places().apply(features));
  }

  /** Overtime that is free lifts a capacity. */
  private static Stream<Party> limited(Features features) {
    return features
        .parties()
        .filter(p -> p.capacity() != null && !Double.valueOf(0).equals(p.overtimeCost()));
  }

  /** Keys that belong to a feature, but are no sign that it is used. */
  private static Use covers(String... keys) {
    return new Use(String.join(" ", keys), features -> Stream.empty());
  }

  private static Use top(String key, Predicate<Scenario> test) {
    return new Use(
        key, features -> Stream.of(features.scenario()).filter(test).map(used -> KeyPath.of(key)));
  }

  private static Use party(String key, Predicate<Party> test) {
    return parties(key, features -> features.parties().filter(test));
  }

  private static Use parties(String key, Function<Features, Stream<Party>> users) {
    return new Use(
        "party." + key,
        features -> users.apply(features).map(party -> KeyPath.of("parties", party.name(), key)));
  }

  private static Use source(String key, Predicate<Source> test) {
    Function<Party, Stream<KeyPath>> places =
        party ->
            party.sources().stream()
                .filter(test)
                .map(source -> KeyPath.of("parties", party.name(), "sources", source.name(), key));
    return new Use("source." + key, features -> features.holders().stream().flatMap(places));
  }
}
