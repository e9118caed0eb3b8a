package io.basesurge.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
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
      features -> Stream.empty(),
      "format name period periods warmup replications seed parties",
      "party.demand party.price party.holding_cost party.backorder_cost party.unit_cost",
      "party.policy source.price source.lead_time source.fixed_fee",
      "demand.distribution demand.mean demand.cv demand.sd demand.min demand.max demand.value",
      "demand.values demand.probabilities"),
  FINITE_HORIZON("a finite horizon", top("horizon", s -> s.horizon() == Horizon.FINITE), "horizon"),
  DECENTRALIZED(
      "parties that choose for their own profit",
      top("control", s -> !s.isCentralized()),
      "control"),
  OWNERS(
      "parties with one owner",
      features -> features.partners().map(party -> at(party, "owner")),
      "party.owner"),
  NETWORK(
      "more than a single party that holds stock",
      features -> features.holders().stream().skip(1).map(party -> at(party, "sources")),
      "source.from party.allocation"),
  SEVERAL_MARKETS(
      "end customers at more than one party",
      features -> party("demand", party -> party.demand() != null).apply(features).skip(1),
      "party.demand"),
  TWO_SOURCES(
      "a second source", party("sources", party -> party.sources().size() == 2), "party.sources"),
  MORE_SOURCES(
      "three or more sources",
      party("sources", party -> party.sources().size() > 2),
      "party.sources"),
  ASSEMBLY(
      "assembly",
      source("inputs", Source::assembles),
      "source.inputs source.unit_cost source.capacity"),
  MOVING_DEMAND(
      "demand that is not independent and alike in every period",
      party("demand", party -> party.demand() != null && party.demand().independent().isEmpty()),
      "demand.autocorrelation demand.seasonality demand.steps demand.series demand.file",
      "demand.column demand.item demand.use demand.item_column demand.period_column demand.per",
      "demand.sheet demand.decimal demand.dates demand.encoding"),
  OPENING_STOCK(
      "an opening stock",
      party("initial_stock", party -> party.initialStock() != null),
      "party.initial_stock"),
  OPENING_ORDERS(
      "goods on order at the start",
      source("on_order", source -> source.onOrder() != null),
      "source.on_order"),
  LOST_SALES(
      "lost sales",
      party("lost_sale_cost", party -> party.lostSaleCost() != null),
      "party.lost_sale_cost"),
  FILL_RATE_TARGET(
      "a target for the fill rate",
      party("fill_rate_target", party -> party.fillRateTarget() != null),
      "party.fill_rate_target"),
  SERVICE_LEVEL_TARGET(
      "a target for the service level",
      party("service_level_target", party -> party.serviceLevelTarget() != null),
      "party.service_level_target"),
  RANDOM_LEAD_TIME(
      "a lead time that is random",
      source("lead_time", source -> source.leadTime().isRandom()),
      "source.lead_time"),
  ORDER_DELAY(
      "orders that reach their supplier late",
      source("order_delay", source -> source.orderDelay() > 0),
      "source.order_delay"),
  ORDER_COST(
      "a cost per order",
      source("order_cost", source -> source.orderCost() > 0),
      "source.order_cost"),
  LOTS(
      "orders in lots",
      features ->
          Stream.concat(
              source("min_order", source -> source.lots().minOrder() > 0).apply(features),
              source("order_multiple", source -> source.lots().multiple() > 0).apply(features)),
      "source.min_order source.order_multiple"),
  REVIEW_PERIOD(
      "orders that go out only in some periods",
      source("review_period", source -> source.lots().reviewPeriod() > 1),
      "source.review_period"),
  TRANSIT_COST(
      "a cost for goods on the way",
      source("transit_cost", source -> source.transitCost() > 0),
      "source.transit_cost"),
  OUTAGES("outages", party("outages", party -> !party.outages().isNone()), "party.outages"),
  /** One that no order for a single period's demand exceeds. A batch may. */
  AMPLE_CAPACITY(
      "a capacity",
      party("capacity", (features, party) -> isLimited(party) && features.isAmple(party)),
      "party.capacity"),
  TIGHT_CAPACITY(
      "a capacity that can bind",
      party("capacity", (features, party) -> isLimited(party) && !features.isAmple(party)),
      "party.capacity party.overtime_cost"),
  PRICING(
      "prices that move",
      party("pricing", party -> party.pricing() != null),
      "party.pricing party.switch_policy");

  private final String words;
  private final Uses uses;
  private final List<String> keys;

  /** The places at which a scenario uses a feature. */
  private interface Uses extends Function<Features, Stream<KeyPath>> {}

  Feature(String words, Uses uses, String... keys) {
    this.words = words;
    this.uses = uses;
    this.keys = List.of(String.join(" ", keys).split(" "));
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
    return keys;
  }

  /** These features, and some more. */
  public static Set<Feature> with(Set<Feature> features, Feature... more) {
    Set<Feature> all = EnumSet.copyOf(features);
    all.addAll(List.of(more));
    return Set.copyOf(all);
  }

  Stream<KeyPath> uses(Features features) {
    return uses.apply(features);
  }

  /** Overtime that is free lifts a capacity. */
  private static boolean isLimited(Party maker) {
    return maker.capacity() != null && !Double.valueOf(0).equals(maker.overtimeCost());
  }

  private static KeyPath at(Party party, String key) {
    return KeyPath.of("parties", party.name(), key);
  }

  private static Uses top(String key, Predicate<Scenario> test) {
    return features -> Stream.of(features.scenario()).filter(test).map(used -> KeyPath.of(key));
  }

  private static Uses party(String key, Predicate<Party> test) {
    return party(key, (features, party) -> test.test(party));
  }

  private static Uses party(String key, BiPredicate<Features, Party> test) {
    return features ->
        features.parties().stream().filter(p -> test.test(features, p)).map(p -> at(p, key));
  }

  private static Uses source(String key, Predicate<Source> test) {
    return features ->
        features.holders().stream()
            .flatMap(
                party ->
                    party.sources().stream()
                        .filter(test)
                        .map(source -> at(party, "sources").then(source.name(), key)));
  }
}
