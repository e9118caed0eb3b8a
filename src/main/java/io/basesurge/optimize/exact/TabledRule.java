package io.basesurge.optimize.exact;

import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.RunFailedException;
import io.basesurge.optimize.ChoiceNote;
import io.basesurge.optimize.Flows;
import io.basesurge.optimize.PaperChain;
import io.basesurge.optimize.exact.PolicyTable.Row;
import io.basesurge.policy.DualPolicy;
import io.basesurge.policy.Policy;
import io.basesurge.policy.SteadyState;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The optimum by dynamic programming, within limits that are widened until none binds. */
final class TabledRule implements OptimalRule {
  /** Widening may take this many times the work that is allowed at the outset. */
  private static final double LEEWAY = 4;

  private final WholeUnitChain problem;
  private final Truncation limits;
  private final ValueIteration rule;
  private final States states;
  private final Stationary longRun;
  private final Overshoot overshoot;
  private final Truncation.Touches touches;

  private TabledRule(WholeUnitChain problem, Truncation limits, WorkLimit budget) {
    this.problem = problem;
    this.limits = limits;
    rule = new ValueIteration(problem, limits, budget);
    states = rule.states();
    longRun = new Stationary(states, rule, problem.demand, 1e-11, budget);
    overshoot = longRun.overshoot();
    double[] touched = new double[2];
    longRun.visit(
        (row, z, order, p) -> {
          touched[0] += z + order == states.room(row) ? p : 0;
          touched[1] += order == states.largestOrder ? p : 0;
        });
    touches =
        new Truncation.Touches(overshoot.mean(0, y -> y == 0 ? 1 : 0), touched[0], touched[1]);
    double cost = problem.cost(overshoot, limits.floor());
    double slack = rule.upper() - rule.lower() + 1e-6 * rule.upper();
    if (!(rule.lower() - slack <= cost && cost <= rule.upper() + slack)) {
      throw new RunFailedException(
          "the optimal rule costs %s, outside its bounds of %s and %s; please report this scenario"
              .formatted(
                  Numbers.exact(cost), Numbers.exact(rule.lower()), Numbers.exact(rule.upper())));
    }
  }

  static TabledRule solve(WholeUnitChain problem, Truncation first) {
    WorkLimit budget = new WorkLimit(2 * LEEWAY * Size.MOST_WORK);
    try {
      TabledRule table = new TabledRule(problem, first, budget);
      while (table.touches.most() > Truncation.NEVER) {
        Truncation wider = table.limits.widened(table.touches, problem);
        Optional<Note> excess = Size.of(problem, wider).excess(LEEWAY);
        if (excess.isPresent()) {
          throw new RunFailedException(
              Obstacle.OUTGROWS.of(excess.get(), Obstacle.SHRINK.of()).words());
        }
        table = new TabledRule(problem, wider, budget);
      }
      return table;
    } catch (WorkLimit.Exhausted e) {
      throw new RunFailedException(Obstacle.TOO_SLOW.of(Obstacle.SHRINK.of()).words(), e);
    }
  }

  /** The middle of its bounds. */
  @Override
  public double cost() {
    return (rule.lower() + rule.upper()) / 2;
  }

  @Override
  public int states() {
    return states.size();
  }

  @Override
  public Supplier<Policy> prepare(PaperChain chain) {
    return () -> policy(chain);
  }

  private TablePolicy policy(PaperChain chain) {
    return new TablePolicy(rule, limits, chain.expeditedTime(), this::usual);
  }

  /** The long-run means, since the rule answers a demand that varies and no other. */
  private SteadyState usual(double demand) {
    double position =
        overshoot.mean(limits.floor(), y -> y) + problem.gap * overshoot.regular().ordered();
    return new SteadyState(
        Math.rint(position), overshoot.expedited().ordered() * demand / problem.demand.mean());
  }

  @Override
  public Optional<Flows> flows() {
    return longRun.forgetsItsStart()
        ? Optional.of(problem.flows(overshoot, limits.floor()))
        : Optional.empty();
  }

  @Override
  public Note method() {
    return ChoiceNote.BY_DYNAMIC_PROGRAM.of(states.size());
  }

  @Override
  public List<Note> notes() {
    return List.of(
        ChoiceNote.BOUNDS.of(
            rule.sweeps(),
            digits(rule.lower(), RoundingMode.FLOOR),
            digits(rule.upper(), RoundingMode.CEILING)),
        ChoiceNote.TRUNCATION.of(
            limits.floor(), limits.ceiling(), limits.largestOrder(), 1 / Truncation.NEVER));
  }

  private static BigDecimal digits(double bound, RoundingMode outwards) {
    return BigDecimal.valueOf(bound).round(new MathContext(10, outwards));
  }

  @Override
  public PolicyTable table(PaperChain chain) {
    int time = chain.expeditedTime();
    return new PolicyTable(
        IntStream.range(0, states.gap)
            .mapToObj(i -> i == 0 ? "near_position" : "regular_arriving_in_" + (time + i))
            .toList(),
        action -> list(policy(chain), action));
  }

  /** A row's states, after their orders and a demand, are all the states with its pipelines. */
  private void list(TablePolicy policy, Consumer<Row> action) {
    SortedMap<Integer, SortedMap<Integer, Double>> byOrder = new TreeMap<>();
    int[] current = {0};
    longRun.visit(
        (row, z, order, p) -> {
          if (row != current[0]) {
            flush(current[0], byOrder, policy, action);
            current[0] = row;
          }
          SortedMap<Integer, Double> byNear =
              byOrder.computeIfAbsent(states.gap == 1 ? 0 : order, key -> new TreeMap<>());
          for (int d = problem.demand.min(); d <= problem.demand.max(); d++) {
            byNear.merge(states.supply(z, order) - d, p * problem.demand.at(d), Double::sum);
          }
        });
    flush(current[0], byOrder, policy, action);
  }

  private void flush(
      int row,
      SortedMap<Integer, SortedMap<Integer, Double>> byOrder,
      TablePolicy policy,
      Consumer<Row> action) {
    for (Map.Entry<Integer, SortedMap<Integer, Double>> order : byOrder.entrySet()) {
      int[] pipeline = states.pipeline(row, order.getKey());
      order.getValue().values().removeIf(p -> p < PolicyTable.RARE);
      order
          .getValue()
          .forEach((x, p) -> action.accept(row(policy, limits.floor() + x, pipeline, p)));
    }
    byOrder.clear();
  }

  private static Row row(TablePolicy policy, int near, int[] pipeline, double probability) {

    List<Integer> state =
        IntStream.concat(IntStream.of(near), IntStream.of(pipeline)).boxed().toList();
    return new Row(
        state,
        (int) policy.lookUp(DualPolicy.EXPEDITED, near, pipeline),
        (int) policy.lookUp(DualPolicy.REGULAR, near, pipeline),
        probability);
  }
}
