package io.basesurge.model;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One party. With sources it holds stock and orders by its policy; without, it makes to order.
 *
 * @param owner the firm that it belongs to; null if it is a firm by itself
 * @param price what end customers pay
 * @param fillRateTarget the fill rate that optimised parameters must reach, if any
 * @param serviceLevelTarget the same, for the share of periods served in full
 * @param lostSaleCost if present, end customers who cannot be served leave, at this cost
 * @param initialStock net stock before period 1; null leaves it to the horizon
 * @param sources from the slowest to the fastest, and among equals by name
 * @param switchesPolicy whether a new quote may move it between dual-index and base-surge
 * @param overtimeCost if present, what exceeds the capacity is made at once at this extra cost
 */
public record Party(
    String name,
    @Nullable String owner,
    @Nullable Demand demand,
    double price,
    double holdingCost,
    double backorderCost,
    @Nullable Double fillRateTarget,
    @Nullable Double serviceLevelTarget,
    @Nullable Double lostSaleCost,
    double unitCost,
    @Nullable Double initialStock,
    List<Source> sources,
    @Nullable PolicySpec policy,
    boolean switchesPolicy,
    @Nullable Double capacity,
    @Nullable Double overtimeCost,
    Allocation allocation,
    Outages outages,
    @Nullable Pricing pricing) {

  public Party {
    sources =
        sources.stream()
            .sorted(Comparator.comparingDouble(Source::time).reversed().thenComparing(Source::name))
            .toList();
    Checks checks = new Checks();
    checks.amount("price", price);
    checks.amount("holding_cost", holdingCost);
    checks.amount("backorder_cost", backorderCost);
    checks.amount("unit_cost", unitCost);
    checks.signedAmount("initial_stock", initialStock);
    checks.amount("lost_sale_cost", lostSaleCost);
    checkTarget("fill_rate_target", fillRateTarget, checks);
    checkTarget("service_level_target", serviceLevelTarget, checks);
    checks.require(
        owner == null || !owner.isBlank(), "owner", "is empty; name the firm, or remove it");
    checks.amount("capacity", capacity);
    checks.amount("overtime_cost", overtimeCost);
    checks.require(
        overtimeCost == null || capacity != null,
        "overtime_cost",
        "is paid above a capacity; add capacity");
    if (sources.isEmpty()) {
      String needsSources =
          "is for a party that holds stock, but this one has no sources and makes to order;"
              + " add sources, or remove it";
      checks.require(demand == null, "demand", needsSources);
      checks.require(policy == null, "policy", needsSources);
      checks.require(initialStock == null || initialStock == 0, "initial_stock", needsSources);
      checks.require(fillRateTarget == null, "fill_rate_target", needsSources);
      checks.require(serviceLevelTarget == null, "service_level_target", needsSources);
    } else {
      String needsMaker =
          "is for a party that makes to order, but this one has sources and holds stock;"
              + " put it on a supplier without sources";
      String orAssembly = needsMaker + ", or on a source with inputs";
      checks.require(unitCost == 0, "unit_cost", orAssembly);
      checks.require(capacity == null, "capacity", orAssembly);
      checks.require(pricing == null, "pricing", needsMaker);
      checks.require(
          policy != null,
          "policy",
          "is missing; a party with sources needs one, such as {type: "
              + usualPolicy(sources.size())
              + "}");

      checks.require(
          sources.stream().map(Source::name).distinct().count() == sources.size(),
          "sources",
          "has one name twice; give each source its own, and name the supplier with from");
    }
    checks.finish();
  }

  private static void checkTarget(String key, @Nullable Double target, Checks checks) {
    if (target != null && !(target > 0 && target < 1)) {
      checks.add(
          key,
          "is %s, but must be a share above 0 and below 1, such as 0.95"
              .formatted(Numbers.exact(target)));
    }
  }

  /** The type of policy to suggest for so many sources. */
  public static String usualPolicy(int sources) {
    return sources == 1 ? "base-stock" : sources == 2 ? "dual-index" : "multi-index";
  }

  public boolean holdsStock() {
    return !sources.isEmpty();
  }

  /** The most that it can make in a period; infinite without a capacity, or with overtime. */
  public double limit() {
    return capacity == null || overtimeCost != null ? Double.POSITIVE_INFINITY : capacity;
  }

  /** The parties that it orders from, by any source, each once. */
  public List<String> suppliers() {
    return sources.stream()
        .flatMap(source -> source.inputs().stream())
        .map(Input::from)
        .distinct()
        .toList();
  }

  /** All that supply any of these parties. */
  public static Set<String> suppliersOf(List<Party> buyers) {
    return buyers.stream().flatMap(party -> party.suppliers().stream()).collect(Collectors.toSet());
  }

  /** The slowest source. */
  public Source regular() {
    return sources.get(0);
  }

  /** The fastest source. */
  public Source expedited() {
    return sources.get(sources.size() - 1);
  }

  public double gap() {
    return regular().time() - expedited().time();
  }

  /** The policy of a party that holds stock. */
  public PolicySpec orderingPolicy() {
    return Objects.requireNonNull(policy, "a party that makes to order has no policy");
  }

  public Party withPolicy(PolicySpec value) {
    return with(party -> party.policy = value);
  }

  /** Replaces the source of the same name. */
  public Party withSource(Source source) {
    List<Source> changed =
        sources.stream().map(s -> s.name().equals(source.name()) ? source : s).toList();
    return with(party -> party.sources = changed);
  }

  /** A party with the defaults of a scenario file. */
  public static Party named(String name) {
    return new Draft().named(name);
  }

  /** A copy with some keys changed, as in {@code with(party -> party.capacity = null)}. */
  public Party with(Consumer<Draft> change) {
    Draft draft = new Draft();
    draft.owner = owner;
    draft.demand = demand;
    draft.price = price;
    draft.holdingCost = holdingCost;
    draft.backorderCost = backorderCost;
    draft.fillRateTarget = fillRateTarget;
    draft.serviceLevelTarget = serviceLevelTarget;
    draft.lostSaleCost = lostSaleCost;
    draft.unitCost = unitCost;
    draft.initialStock = initialStock;
    draft.sources = sources;
    draft.policy = policy;
    draft.switchesPolicy = switchesPolicy;
    draft.capacity = capacity;
    draft.overtimeCost = overtimeCost;
    draft.allocation = allocation;
    draft.outages = outages;
    draft.pricing = pricing;
    change.accept(draft);
    return draft.named(name);
  }

  /** A party's keys while they are being set, before any is checked. */
  public static final class Draft {
    public @Nullable String owner;
    public @Nullable Demand demand;
    public double price;
    public double holdingCost;
    public double backorderCost;
    public @Nullable Double fillRateTarget;
    public @Nullable Double serviceLevelTarget;
    public @Nullable Double lostSaleCost;
    public double unitCost;
    public @Nullable Double initialStock;
    public List<Source> sources = List.of();
    public @Nullable PolicySpec policy;
    public boolean switchesPolicy;
    public @Nullable Double capacity;
    public @Nullable Double overtimeCost;
    public Allocation allocation = Allocation.OLDEST_FIRST;
    public Outages outages = Outages.NONE;
    public @Nullable Pricing pricing;

    public Party named(String name) {
      return new Party(
          name,
          owner,
          demand,
          price,
          holdingCost,
          backorderCost,
          fillRateTarget,
          serviceLevelTarget,
          lostSaleCost,
          unitCost,
          initialStock,
          sources,
          policy,
          switchesPolicy,
          capacity,
          overtimeCost,
          allocation,
          outages,
          pricing);
    }
  }
}
