package io.basesurge.model;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way for a party to get its product: from which inputs, how fast and at what cost. To buy is
 * to have one input and no assembly.
 *
 * @param inputs in order of name
 * @param assembly present if the party makes the product from the inputs
 * @param transitCost per unit and period on the way, paid by the buyer
 * @param fixedFee paid to the supplier in every period, whatever is ordered; may be negative
 * @param onOrder what arrives in periods 1, 2 and so on; null leaves that to horizon and policy
 */
public record Source(
    String name,
    List<Input> inputs,
    @Nullable Assembly assembly,
    Distribution leadTime,
    int orderDelay,
    double orderCost,
    double transitCost,
    double fixedFee,
    Lots lots,
    @Nullable List<Double> onOrder) {

  /**
   * The making of a product from its inputs.
   *
   * @param capacity the most units started in a period, if there is a limit
   */
  public record Assembly(double unitCost, @Nullable Double capacity) {
    public Assembly {
      new Checks().amount("unit_cost", unitCost).amount("capacity", capacity).finish();
    }
  }

  public Source {
    inputs = inputs.stream().sorted(Comparator.comparing(Input::from)).toList();
    onOrder = onOrder == null ? null : List.copyOf(onOrder);
    Checks checks = new Checks();
    checks.between("lead_time", leadTime.mean(), 0, Limits.LEAD_TIME);
    checks.require(
        leadTime.isRandom() || leadTime.wholeUnits(),
        "lead_time",
        "is %s, but must be a whole number of periods; use a shorter period, or a distribution"
            .formatted(Numbers.exact(leadTime.mean())));
    checks.between("order_delay", orderDelay, 0, Limits.LEAD_TIME);
    checks.amount("order_cost", orderCost);
    checks.amount("transit_cost", transitCost);
    checks.signedAmount("fixed_fee", fixedFee);
    checks.require(
        assembly == null ? inputs.size() == 1 : !inputs.isEmpty(),
        "inputs",
        "must name the parties whose goods go into one unit, such as {frame: 1, wheel: 2}");
    checks.require(
        assembly == null || fixedFee == 0,
        "fixed_fee",
        "is paid to a supplier, but this source assembles; remove it");
    if (onOrder != null) {
      onOrder.forEach(quantity -> checks.amount("on_order", quantity));
      checks.require(
          onOrder.size() <= Limits.LEAD_TIME,
          "on_order",
          "may cover at most " + Limits.LEAD_TIME + " periods");
    }
    checks.finish();
  }

  public boolean assembles() {
    return assembly != null;
  }

  /** The most units started in a period; infinite unless an assembly limits them. */
  public double limit() {
    return assembly == null || assembly.capacity() == null
        ? Double.POSITIVE_INFINITY
        : assembly.capacity();
  }

  /** Of assembling one unit; 0 at a source that buys. */
  public double unitCost() {
    return assembly == null ? 0 : assembly.unitCost();
  }

  /** The supplying party of a source that buys. */
  public String from() {
    if (assembles()) {
      throw new IllegalStateException(name + " assembles, so it has inputs and no one supplier");
    }
    return inputs.get(0).from();
  }

  public boolean drawsOn(String party) {
    return inputs.stream().anyMatch(input -> input.from().equals(party));
  }

  /** What the suppliers are paid for one unit of the product. */
  public double price() {
    double price = 0;
    for (Input input : inputs) {
      price += input.quantity() * input.price();
    }
    return price;
  }

  /** What a unit costs on its way, on average. */
  public double transitCostPerUnit() {
    return transitCost * leadTime.mean();
  }

  /** The mean time from order to delivery: order delay plus mean lead time. */
  public double time() {
    // A mean of 3 may be computed as 3.0000000000000004, which would round up to 4.
    return orderDelay + Math.rint(leadTime.mean() * 1e9) / 1e9;
  }

  /** {@link #time}, rounded up. */
  public int wholeTime() {
    return (int) Math.ceil(time());
  }

  /** The periods from an order until the next one arrives. */
  public int cover() {
    return wholeTime() + lots.reviewPeriod();
  }

  /** Periods from the supplier's sight of an order to its arrival, for the opening pipeline. */
  public int openingLeadTime() {
    return onOrder == null ? wholeTime() - orderDelay : onOrder.size();
  }

  /** Of a source that buys. */
  public Source withPrice(double value) {
    return withInputs(List.of(Input.bought(from(), value)), null);
  }

  public Source withInputs(List<Input> value, @Nullable Assembly made) {
    return new Source(
        name, value, made, leadTime, orderDelay, orderCost, transitCost, fixedFee, lots, onOrder);
  }

  public Source withLeadTime(Distribution value) {
    return new Source(
        name, inputs, assembly, value, orderDelay, orderCost, transitCost, fixedFee, lots, onOrder);
  }

  public Source withFixedFee(double value) {
    return new Source(
        name, inputs, assembly, leadTime, orderDelay, orderCost, transitCost, value, lots, onOrder);
  }

  public Source withOnOrder(@Nullable List<Double> due) {
    return new Source(
        name, inputs, assembly, leadTime, orderDelay, orderCost, transitCost, fixedFee, lots, due);
  }
}
