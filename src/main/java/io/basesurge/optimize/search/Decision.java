package io.basesurge.optimize.search;

import io.basesurge.model.Network;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Variables that are chosen together, for the joint profit of some parties. */
final class Decision {
  private static final int MOST_REPRICINGS = 4;

  /** No leap is tried with fewer left, so that the turns after it can finish. */
  private static final int TRIALS_KEPT_PER_VARIABLE = 100;

  /** A gain below this share of the inventory costs is not worth a move. */
  private static final double NEGLIGIBLE = 3e-4;

  private final Space space;
  private final List<Variable> variables;
  private final List<Integer> earners;
  private final Targets targets;

  /** Where climbs from other starts ended. */
  private final List<Point> peaks = new ArrayList<>();

  /** All the variables of one firm. */
  Decision(Space space, List<Integer> firm) {
    this.space = space;
    variables = firm.stream().flatMap(party -> space.variablesOf(party).stream()).toList();
    earners = firm;
    targets = new Targets(space, firm);
  }

  List<String> deciders() {
    return parties().map(party -> space.network().name(party)).toList();
  }

  private Stream<Integer> parties() {
    return variables.stream().map(Variable::party).distinct();
  }

  private double merit(Score score) {
    return score.profit(earners) - targets.penalty(score);
  }

  /** The best of the deciders' guesses, a party at a time. */
  Point guess(Trials trials, Point from) {
    Climb climb = new Climb(trials, variables, this::merit, from);
    for (int party : parties().toList()) {
      List<Point> guesses =
          space.guesses(party).likely.stream()
              .map(g -> space.with(climb.best(), party, g))
              .toList();
      if (trials.left() < guesses.size()) {
        break;
      }
      List<Point> ranked =
          guesses.stream()
              .distinct()
              .sorted(Comparator.comparingDouble(guess -> -merit(trials.score(guess))))
              .toList();
      climb.offer(ranked.get(0));
      List<Variable> free =
          space.network().scenario().isRandom() ? space.variablesOf(party) : variables;
      for (Point guess : ranked.stream().limit(starts(party)).toList()) {
        peaks.add(trials.left() > 0 ? respond(trials, free, guess, 1, 0.1) : guess);
        climb.offer(peaks.get(peaks.size() - 1));
      }
    }
    return climb.best();
  }

  /**
   * Looks for higher peaks that no slope leads to: where a decider switches a source off, and where
   * it holds no stock and its buyers make up for that.
   */
  Point leap(Trials trials, Point from) {
    Network network = space.network();
    Point point = from;
    for (int party : parties().toList()) {
      List<Variable> upstream =
          sharedVariables(Stream.concat(Stream.of(party), network.suppliersOf(party)));
      for (Map<String, Double> extreme : space.guesses(party).extremes) {
        point = higher(trials, point, space.with(point, party, extreme), upstream);
      }
      if (network.party(party).orderingPolicy().is(Policies.BASE_STOCK)) {
        List<Variable> downstream = sharedVariables(network.buyersOf(party));
        point = higher(trials, point, space.with(point, party, Map.of()), downstream);
      }
    }
    return point;
  }

  /** The variables of those among these parties that choose for the same profit. */
  private List<Variable> sharedVariables(Stream<Integer> parties) {
    return space
        .partners(earners.get(0), parties)
        .flatMap(p -> space.variablesOf(p).stream())
        .toList();
  }

  /** The peak above {@code start} if it beats the present point beyond chance, else that point. */
  private Point higher(Trials trials, Point present, Point start, List<Variable> free) {
    if (free.isEmpty()
        || start.equals(present)
        || trials.left() < (long) TRIALS_KEPT_PER_VARIABLE * space.size()) {
      return present;
    }
    Climb climb = new Climb(trials, free, this::merit, start);
    climb.byPattern(1, 0.125);
    Score there = trials.score(climb.best());
    Score here = trials.score(present);
    double chance = there.gainOver(here, earners).halfWidth();
    return merit(there) - merit(here) > chance + tolerance(here) ? climb.best() : present;
  }

  /**
   * How many guesses to climb from before one is picked. Without chance nothing smooths the merit,
   * which has many peaks; batching and ordering in every period are rival peaks; and the guesses
   * for a user's policy may all be far from its best.
   */
  private int starts(int party) {
    if (!space.network().scenario().isRandom()
        || space.network().party(party).sources().stream().anyMatch(s -> s.orderCost() > 0)) {
      return Integer.MAX_VALUE;
    }
    String type = space.network().party(party).orderingPolicy().type();
    return Policies.builtIn().find(type).isPresent() ? 0 : 3;
  }

  /**
   * The best values with all other variables as they are.
   *
   * @param widest the first move, in steps
   * @param finest the last
   */
  Point respond(Trials trials, Point from, double widest, double finest) {
    return respond(trials, variables, from, widest, finest);
  }

  private Point respond(
      Trials trials, List<Variable> free, Point from, double widest, double finest) {
    Point point = targets.reach(trials, from, 0);
    int repricings = 0;
    do {
      Climb climb = new Climb(trials, free, this::merit, point);
      double first = repricings == 0 ? widest : Math.min(widest, 4 * finest);
      if (!climb.isSmooth()) {
        climb.byPattern(first, finest);
      } else {
        climb.byModel(first, finest);
        // A model can stop on a plateau, and without chance the merit is all kinks.
        boolean random = space.network().scenario().isRandom();
        if (first >= 1 || !random) {
          climb.byPattern(first, random ? first / 2 : finest);
        }
      }
      if (first >= 1) {
        climb.byCounts();
      }
      point = climb.best();
    } while (targets.reprice(trials.score(point)) && ++repricings < MOST_REPRICINGS);
    point = targets.reach(trials, point, 0);
    if (targets.isEmpty() || free.stream().noneMatch(Variable::isGrainy)) {
      return point;
    }
    ToDoubleFunction<Score> ifMet =
        score -> targets.missed(score, 0).isEmpty() ? score.profit(earners) : -Double.MAX_VALUE;
    Climb strict = new Climb(trials, free, ifMet, point);
    strict.byPattern(2 * finest, finest);
    return strict.best();
  }

  /** Whether the change of point matters enough to be made. */
  boolean prefers(Score changed, Score present) {
    int missedNow = targets.missed(present, Targets.SLACK).size();
    int missedThen = targets.missed(changed, Targets.SLACK).size();
    return missedThen == missedNow
        ? changed.profit(earners) - present.profit(earners) > tolerance(present)
        : missedThen < missedNow;
  }

  /** A gain that is too small to be worth a move. */
  double tolerance(Score score) {
    double costs =
        earners.stream()
            .mapToDouble(party -> score.mean(batch -> batch.inventoryCost[party]))
            .sum();
    double share = targets.isEmpty() ? NEGLIGIBLE : Targets.SLACK;
    return share * costs / (targets.isEmpty() ? 1 : parties().count())
        + 1e-9 * Math.abs(score.profit(earners));
  }

  /** The point's neighbours, and the other peaks with the other firms as they are now. */
  List<Point> rivals(Trials trials, Point point) {
    List<Point> rivals = new ArrayList<>();
    Climb climb = new Climb(trials, variables, this::merit, point);
    for (Map<Variable, Double> move : climb.neighbours(0.25)) {
      rivals.add(space.moved(point, move, 1));
      rivals.add(space.moved(point, move, -1));
    }
    for (Point peak : peaks) {
      if (variables.stream().anyMatch(v -> Math.abs(peak.get(v) - point.get(v)) > v.step())) {
        Map<Variable, Double> move = new HashMap<>();
        variables.forEach(v -> move.put(v, peak.get(v) - point.get(v)));
        rivals.add(space.moved(point, move, 1));
      }
    }
    return rivals.stream().distinct().filter(rival -> !rival.equals(point)).toList();
  }

  /** What a change gains the deciders; nothing if it leaves a target in doubt. */
  Optional<Estimate> gain(Score changed, Score present) {
    return targets.missed(changed, -5 * Targets.SLACK).isEmpty()
        ? Optional.of(changed.gainOver(present, earners))
        : Optional.empty();
  }
}
