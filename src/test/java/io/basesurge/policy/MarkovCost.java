package io.basesurge.policy;

import io.basesurge.model.Distribution;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The exact long-run cost of a whole-unit buyer's policy, from the stationary distribution of its
 * net stock and open orders. An expedited source, if there is one, must deliver at once.
 */
final class MarkovCost {
  private final Party buyer;
  private final Policy policy;
  private final double[] chances;
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final List<List<Integer>> states = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
  private record Step(double cost, int[] targets, double[] chances) {}

  private MarkovCost(Scenario scenario) {
    buyer = scenario.party("buyer");
    Site site = new Site(new Network(scenario), scenario.indexOf("buyer"));
    policy = Policies.builtIn().get(site.spec().type()).prepare(site).get();
    Distribution demand = Objects.requireNonNull(buyer.demand()).independent().orElseThrow();
    chances = new double[(int) demand.quantile(1 - 1e-9) + 1];
    Arrays.setAll(chances, d -> demand.cdf(d) - demand.cdf(d - 1));
  }

  static double of(Scenario scenario) {
    return new MarkovCost(scenario).solve();
  }

  private double solve() {
    number(Collections.nCopies(buyer.regular().wholeTime() + 1, 0));
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      steps.add(step(states.get(i)));
    }
    double[] share = new double[states.size()];
    share[0] = 1;
    for (int round = 0; ; round++) {
      double[] next = new double[share.length];
      double cost = 0;
      double change = 0;
      for (int i = 0; i < share.length; i++) {
        Step step = steps.get(i);
        cost += share[i] * step.cost();
        next[i] += 0.1 * share[i];
        for (int k = 0; k < step.targets().length; k++) {
          next[step.targets()[k]] += 0.9 * share[i] * step.chances()[k];
        }
      }
      for (int i = 0; i < share.length; i++) {
        change += Math.abs(next[i] - share[i]);
      }
      if (change < 1e-7 || round == 10_000) {
        return cost;
      }
      share = next;
    }
  }

  private int number(List<Integer> state) {
    return numbers.computeIfAbsent(
        state,
        absent -> {
          states.add(state);
          return states.size() - 1;
        });
  }

  /** A state is the net stock with this period's arrival in it, then the later arrivals. */
  private Step step(List<Integer> state) {
    boolean dual = buyer.sources().size() == 2;
    double expedited = dual ? policy.order(new Seen(state, 2, 0), DualPolicy.EXPEDITED) : 0;
    int[] due = state.stream().mapToInt(units -> units).toArray();
    due[due.length - 1] =
        (int) policy.order(new Seen(state, dual ? 2 : 1, expedited), DualPolicy.REGULAR);
    Double lost = buyer.lostSaleCost();
    double cost = expedited * buyer.expedited().price();
    Map<Integer, Double> nets = new TreeMap<>();
    for (int demand = 0; demand < chances.length; demand++) {
      int net = due[0] + (int) expedited - demand;
      double shortage = lost == null ? buyer.backorderCost() : lost;
      cost += chances[demand] * (net > 0 ? net * buyer.holdingCost() : -net * shortage);
      nets.merge(lost == null ? net : Math.max(0, net), chances[demand], Double::sum);
    }
    int[] targets =
        nets.keySet().stream()
            .mapToInt(
                net -> {
                  int[] next = Arrays.copyOfRange(due, 1, due.length + 1);
                  next[0] += net;
                  return number(Arrays.stream(next).boxed().toList());
                })
            .toArray();
    return new Step(cost, targets, nets.values().stream().mapToDouble(p -> p).toArray());
  }

  private record Seen(List<Integer> state, int sources, double expedited) implements View {
    @Override
    public int period() {
      return 1;
    }

    @Override
    public double netStock() {
      return state.get(0);
    }

    @Override
    public double position() {
      return netStock() + onOrder(0);
    }

    @Override
    public double pastDemand(int ago) {
      return Double.NaN;
    }

    @Override
    public double forecast() {
      return Double.NaN;
    }

    @Override
    public int time(int source) {
      return source == 0 ? state.size() - 1 : 0;
    }

    @Override
    public double onOrder(int source) {
      return arriving(source, 0, state.size());
    }

    @Override
    public double arriving(int source, int first, int last) {
      double sum = 0;
      for (int k = Math.max(1, first); source == 0 && k <= last && k < state.size(); k++) {
        sum += state.get(k);
      }
      return sum;
    }

    @Override
    public double justOrdered(int source) {
      return source == 0 ? 0 : expedited;
    }

    @Override
    public double orderedSoFar(int source) {
      return Double.NaN;
    }
  }
}
