package io.basesurge.model;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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
    if (initialStock != null) {
      checks.signedAmount("initial_stock", initialStock);
    }
    if (lostSaleCost != null) {
      checks.amount("lost_sale_cost", lostSaleCost);
    }
    checkTarget("fill_rate_target", fillRateTarget, checks);
    checkTarget("service_level_target", serviceLevelTarget, checks);
    checks.require(
        owner == null || !owner.isBlank(), "owner", "is empty; name the firm, or remove it");
    if (capacity != null) {
      checks.amount("capacity", capacity);
    }
    if (overtimeCost != null) {
      checks.amount("overtime_cost", overtimeCost);
      checks.require(capacity != null, "overtime_cost", "is paid above a capacity; add capacity");
    }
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
      checks.require(
          false,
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

  /** The parties that it orders from, by any source, each once. */
  public List<String> suppliers() {
    return sources.stream()
        .flatMap(source -> source.inputs().stream())
        .map(Input::from)
        .distinct()
        .toList();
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
    return toBuilder().policy(value).build();
  }

  /** Replaces the source of the same name. */
  public Party withSource(Source source) {
    return toBuilder()
        .sources(sources.stream().map(s -> s.name().equals(source.name()) ? source : s).toList())
        .build();
  }

  public static Builder named(String name) {
    return new Builder(name);
  }

  public Builder toBuilder() {
    return named(name)
        .owner(owner)
        .demand(demand)
        .price(price)
        .holdingCost(holdingCost)
        .backorderCost(backorderCost)
        .fillRateTarget(fillRateTarget)
        .serviceLevelTarget(serviceLevelTarget)
        .lostSaleCost(lostSaleCost)
        .unitCost(unitCost)
        .initialStock(initialStock)
        .sources(sources)
        .policy(policy)
        .switchesPolicy(switchesPolicy)
        .capacity(capacity)
        .overtimeCost(overtimeCost)
        .allocation(allocation)
        .outages(outages)
        .pricing(pricing);
  }

  /** Starts from the defaults of a scenario file. */
  public static final class Builder {
    private final String name;
    private @Nullable String owner;
    private @Nullable Demand demand;
    private double price;
    private double holdingCost;
    private double backorderCost;
    private @Nullable Double fillRateTarget;
    private @Nullable Double serviceLevelTarget;
    private @Nullable Double lostSaleCost;
    private double unitCost;
    private @Nullable Double initialStock;
    private List<Source> sources = List.of();
    private @Nullable PolicySpec policy;
    private boolean switchesPolicy;
    private @Nullable Double capacity;
    private @Nullable Double overtimeCost;
    private Allocation allocation = Allocation.OLDEST_FIRST;
    private Outages outages = Outages.NONE;
    private @Nullable Pricing pricing;

    private Builder(String name) {
      this.name = name;
    }

    public Builder owner(@Nullable String value) {
      owner = value;
      return this;
    }

    public Builder demand(@Nullable Demand value) {
      demand = value;
      return this;
    }

    public Builder price(double value) {
      price = value;
      return this;
    }

    public Builder holdingCost(double value) {
      holdingCost = value;
      return this;
    }

    public Builder backorderCost(double value) {
      backorderCost = value;
      return this;
    }

    public Builder fillRateTarget(@Nullable Double value) {
      fillRateTarget = value;
      return this;
    }

    public Builder serviceLevelTarget(@Nullable Double value) {
      serviceLevelTarget = value;
      return this;
    }

    public Builder lostSaleCost(@Nullable Double value) {
      lostSaleCost = value;
      return this;
    }

    public Builder unitCost(double value) {
      unitCost = value;
      return this;
    }

    public Builder initialStock(@Nullable Double value) {
      initialStock = value;
      return this;
    }

    public Builder sources(List<Source> value) {
      sources = value;
      return this;
    }

    public Builder policy(@Nullable PolicySpec value) {
      policy = value;
      return this;
    }

    public Builder switchesPolicy(boolean value) {
      switchesPolicy = value;
      return this;
    }

    public Builder capacity(@Nullable Double value) {
      capacity = value;
      return this;
    }

    public Builder overtimeCost(@Nullable Double value) {
      overtimeCost = value;
      return this;
    }

    public Builder allocation(Allocation value) {
      allocation = value;
      return this;
    }

    public Builder outages(Outages value) {
      outages = value;
      return this;
    }

    public Builder pricing(@Nullable Pricing value) {
      pricing = value;
      return this;
    }

    public Party build() {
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
