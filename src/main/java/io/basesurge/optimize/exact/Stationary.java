package io.basesurge.optimize.exact;

import io.basesurge.model.grid.GridDistribution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The long-run distribution of the states that a {@link StateRule} reaches from a full position
 * with nothing under way. Whether other starts lead to the same one is for {@link
 * #forgetsItsStart}.
 */
final class Stationary {
  /** Receives a state, with its regular order and its long-run probability. */
  interface Visitor {
    void visit(int row, int z, int order, double probability);
  }

  /** What stays put in each round, which stops a periodic chain from going round for ever. */
  private static final double DAMPING = 0.15;

  private static final int WINDOW = 8;
  private static final int COST_OF_A_STATE = 40;

  private final States states;
  private final StateRule rule;
  private final GridDistribution demand;
  private final int phases;

  /** By phase, the indexes of the states reached, in rising order. */
  private final int[][] reached;

  private final double[][] probability;

  /** Stops when the probabilities' errors add up to about the {@code tolerance}. */
  Stationary(
      States states, StateRule rule, GridDistribution demand, double tolerance, WorkLimit budget) {
    this.states = states;
    this.rule = rule;
    this.demand = demand;
    phases = rule.phases();
    reached = explore(budget);
    probability = new double[phases][];
    Arrays.setAll(probability, phase -> new double[reached[phase].length]);
    converge(tolerance, budget);
  }

  /** The index of the state after a demand. All demands that reach the floor lead to one state. */
  private int next(int row, int z, int order, int units) {
    int successor = states.successor(row, order);
    int x = Math.max(0, states.supply(z, order) - units);
    return successor + rule.raise(x, successor, states.ceiling(row, order));
  }

  /** The largest demand that needs telling apart; it stands for all that are larger. */
  private int lastDemand(int z, int order) {
    return Math.max(demand.min(), Math.min(demand.max(), states.supply(z, order)));
  }

  private int[][] explore(WorkLimit budget) {
    BitSet[] seen = new BitSet[phases];
    Arrays.setAll(seen, phase -> new BitSet());
    int first = states.index(0, states.span);
    seen[0].set(first);
    int[] open = {first};
    for (int phase = 0; open.length > 0; phase = (phase + 1) % phases) {
      BitSet after = seen[(phase + 1) % phases];
      IntStream.Builder found = IntStream.builder();
      for (int index : open) {
        int row = states.rowOf(index);
        int z = index - states.index(row, 0);
        int order = rule.regularOrder(phase, row, z);
        int last = lastDemand(z, order);
        budget.spend(3 * COST_OF_A_STATE + 12.0 * (last - demand.min()));
        for (int units = demand.min(); units <= last; units++) {
          int next = next(row, z, order, units);
          if (isPossible(units, last) && !after.get(next)) {
            after.set(next);
            found.add(next);
          }
        }
      }
      open = found.build().toArray();
    }
    return Stream.of(seen).map(set -> set.stream().toArray()).toArray(int[][]::new);
  }

  private boolean isPossible(int units, int last) {
    return units == last || demand.at(units) > 0;
  }

  /** The moves out of one phase: state i has those from {@code first[i]}, one for each demand. */
  private final class Moves {
    private final int[] first;
    private final int[] target;

    Moves(int phase, int[] place) {
      int[] after = reached[(phase + 1) % phases];
      for (int i = 0; i < after.length; i++) {
        place[after[i]] = i;
      }
      first = new int[reached[phase].length + 1];
      IntStream.Builder targets = IntStream.builder();
      int[] state = {0};
      visit(
          phase,
          (row, z, order, unused) -> {
            int last = lastDemand(z, order);
            for (int units = demand.min(); units <= last; units++) {
              targets.add(isPossible(units, last) ? place[next(row, z, order, units)] : 0);
            }
            first[state[0] + 1] = first[state[0]] + last - demand.min() + 1;
            state[0]++;
          });
      target = targets.build().toArray();
    }

    void apply(double[] from, double[] to) {
      Arrays.fill(to, 0);
      for (int i = 0; i < from.length; i++) {
        int units = demand.min();
        int last = first[i + 1] - 1;
        for (int move = first[i]; move < last; move++) {
          to[target[move]] += from[i] * demand.at(units++);
        }
        to[target[last]] += from[i] * demand.atLeast(units);
      }
    }
  }

  /** Power iteration, a whole cycle of phases at a time. */
  private void converge(double tolerance, WorkLimit budget) {
    int[] place = new int[states.size()];
    Moves[] moves = new Moves[phases];
    Arrays.setAll(moves, phase -> new Moves(phase, place));
    double work = Stream.of(moves).mapToDouble(m -> m.target.length + 6.0 * m.first.length).sum();
    double[] now = probability[0];
    double[] later = new double[now.length];
    Arrays.fill(now, 1.0 / now.length);
    double earlierChange = Double.POSITIVE_INFINITY;
    for (int round = 1; ; round++) {
      budget.spend(work);
      for (int phase = 0; phase < phases; phase++) {
        moves[phase].apply(probability[phase], phase + 1 < phases ? probability[phase + 1] : later);
      }
      double change = 0;
      for (int i = 0; i < now.length; i++) {
        change += Math.abs(later[i] - now[i]);
        now[i] = later[i] + DAMPING * (now[i] - later[i]);
      }
      if (round % WINDOW == 0) {
        // The changes still to come form a geometric series.
        double rate = StrictMath.pow(change / earlierChange, 1.0 / WINDOW);
        if (change < 1e-14 || (round > WINDOW && change < tolerance * (1 - rate))) {
          return;
        }
        earlierChange = change;
      }
    }
  }

  private void visit(int phase, Visitor visitor) {
    int row = 0;
    for (int i = 0; i < reached[phase].length; i++) {
      while (reached[phase][i] > states.index(row, states.room(row))) {
        row++;
      }
      int z = reached[phase][i] - states.index(row, 0);
      visitor.visit(row, z, rule.regularOrder(phase, row, z), probability[phase][i] / phases);
    }
  }

  /** Visits the states of each phase in order of index. */
  void visit(Visitor visitor) {
    for (int phase = 0; phase < phases; phase++) {
      visit(phase, visitor);
    }
  }

  /** The rule's behaviour, from the floor as its level. */
  Overshoot overshoot() {
    Tally tally = new Tally();
    for (int phase = 0; phase < phases; phase++) {
      int after = (phase + 1) % phases;
      visit(phase, (row, z, order, p) -> tally.add(after, row, z, order, p));
    }
    return Overshoot.ofMoments(tally.near, tally.r, tally.rr, tally.e, tally.ee, tally.re);
  }

  /** The sums that {@link Overshoot#ofMoments} takes. */
  private final class Tally {
    private final double[] near = new double[states.span + 1];
    private double r;
    private double rr;
    private double e;
    private double ee;
    private double re;

    void add(int nextPhase, int row, int z, int order, double p) {
      r += p * order;
      rr += p * order * order;
      int supply = states.supply(z, order);
      int successor = states.successor(row, order);
      int nextRow = states.rowOf(successor);
      int last = lastDemand(z, order);
      for (int units = demand.min(); units <= last; units++) {
        int next = next(row, z, order, units);
        double chance = p * (units == last ? demand.atLeast(last) : demand.at(units));
        double beyond = units == last ? p * demand.loss(last) : 0;
        double expedited = next - successor - (supply - units);
        double mean = chance * expedited + beyond;
        near[next - successor] += chance;
        e += mean;
        ee += (mean + beyond) * expedited + (units == last ? p * demand.squaredLoss(last) : 0);
        re += mean * rule.regularOrder(nextPhase, nextRow, next - states.index(nextRow, 0));
      }
    }
  }

  /** Whether every state leads to the likeliest one, for a rule with a single phase. */
  boolean forgetsItsStart() {
    int likeliest = 0;
    for (int i = 0; i < reached[0].length; i++) {
      likeliest = probability[0][i] > probability[0][likeliest] ? i : likeliest;
    }
    BitSet leads = new BitSet();
    leads.set(reached[0][likeliest]);
    for (int known = 0; known < leads.cardinality(); ) {
      known = leads.cardinality();
      for (int row = 0; row < states.rows(); row++) {
        for (int z = 0; z <= states.room(row); z++) {
          if (!leads.get(states.index(row, z)) && movesInto(leads, row, z)) {
            leads.set(states.index(row, z));
          }
        }
      }
    }
    return leads.cardinality() == states.size();
  }

  private boolean movesInto(BitSet set, int row, int z) {
    int order = rule.regularOrder(0, row, z);
    int last = lastDemand(z, order);
    for (int units = demand.min(); units <= last; units++) {
      if (isPossible(units, last) && set.get(next(row, z, order, units))) {
        return true;
      }
    }
    return false;
  }
}
