package io.basesurge.optimize.search;

import io.basesurge.model.Control;
import io.basesurge.model.Network;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Variables that are chosen together, for the joint profit of some parties. */
final class Decision {
  /** The most variables that are searched at once. More go party by party. */
  private static final int MOST_JOINT = 10;

  private static final int MOST_REPRICINGS = 4;

  /** No leap is tried with fewer left, so that the turns after it can finish. */
  private static final int TRIALS_KEPT_PER_VARIABLE = 100;

  /** A gain below this share of the inventory costs is not worth a move. */
  private static final double NEGLIGIBLE = 3e-4;

  private final Space space;
  private final List<Integer> variables;
  private final List<Integer> earners;
  private final Targets targets;

  private Decision(Space space, List<Integer> variables, List<Integer> earners, Targets targets) {
    this.space = space;
    this.variables = variables;
    this.earners = earners;
    this.targets = targets;
  }

  /** The decisions that the scenario's control calls for, from the end customers upwards. */
  static List<Decision> all(Space space) {
    if (space.network().scenario().control() == Control.DECENTRALIZED) {
      return space.parties().stream()
          .map(
              party ->
                  new Decision(
                      space,
                      space.variablesOf(party),
                      List.of(party),
                      new Targets(space, List.of(party))))
          .toList();
    }
    List<Integer> chain = space.network().downstreamFirst();
    Targets targets = new Targets(space, chain);
    Stream<List<Integer>> blocks =
        space.size() <= MOST_JOINT
            ? Stream.of(IntStream.range(0, space.size()).boxed().toList())
            : space.parties().stream().map(space::variablesOf);
    return blocks.map(block -> new Decision(space, block, chain, targets)).toList();
  }

  List<String> deciders() {
    return parties().map(party -> space.network().party(party).name()).toList();
  }

  private Stream<Integer> parties() {
    return variables.stream().map(i -> space.variable(i).party()).distinct();
  }

  private double merit(Score score) {
    return score.profit(earners) - targets.penalty(score);
  }

  private Climb climb(Trials trials, Point from) {
    return new Climb(trials, variables, this::merit, from);
  }

  /** The best of the deciders' guesses, a party at a time. */
  Point guess(Trials trials, Point from) {
    Climb climb = climb(trials, from);
    for (int party : parties().toList()) {
      List<Point> guesses = space.guesses(climb.best(), party);
      if (trials.left() < guesses.size()) {
        break;
      }
      List<Point> ranked =
          guesses.stream()
              .distinct()
              .sorted(Comparator.comparingDouble(guess -> -merit(trials.score(guess))))
              .toList();
      climb.offer(ranked.get(0));
      for (Point guess : ranked.stream().limit(starts(party)).toList()) {
        climb.offer(trials.left() > 0 ? respond(trials, guess, 1, 0.1) : guess);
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
      Stream<Integer> suppliers = network.sources(party).stream().map(Network.Link::supplier);
      List<Integer> upstream = sharedVariables(Stream.concat(Stream.of(party), suppliers));
      for (Point extreme : space.extremes(point, party)) {
        point = higher(trials, point, extreme, upstream);
      }
      List<Integer> downstream =
          sharedVariables(network.outlets(party).stream().map(Network.Link::buyer));
      point = higher(trials, point, space.withoutStock(point, party), downstream);
    }
    return point;
  }

  /** The variables of those among these parties that choose for the same profit. */
  private List<Integer> sharedVariables(Stream<Integer> parties) {
    return parties
        .distinct()
        .filter(earners::contains)
        .flatMap(party -> space.variablesOf(party).stream())
        .toList();
  }

  /** The peak above {@code start} if it beats the present point beyond chance, else that point. */
  private Point higher(Trials trials, Point present, Point start, List<Integer> free) {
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
   * which has many peaks; and the guesses for a user's policy may all be far from its best.
   */
  private int starts(int party) {
    if (!space.network().scenario().isRandom()) {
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
    Point point = targets.reach(trials, from, false);
    int repricings = 0;
    do {
      Climb climb = climb(trials, point);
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
    point = targets.reach(trials, point, false);
    if (targets.isEmpty() || variables.stream().noneMatch(i -> space.variable(i).isGrainy())) {
      return point;
    }
    Climb strict =
        new Climb(
            trials,
            variables,
            s -> targets.missed(s, 0).isEmpty() ? s.profit(earners) : -Double.MAX_VALUE,
            point);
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

  private double tolerance(Score score) {
    double costs =
        earners.stream()
            .mapToDouble(party -> score.mean(batch -> batch.inventoryCost(party)))
            .sum();
    double share = targets.isEmpty() ? NEGLIGIBLE : Targets.SLACK;
    return share * costs / (earners.size() > 1 ? space.parties().size() : 1)
        + 1e-9 * Math.abs(score.profit(earners));
  }

  /** Whether no variable, moved a little up or down, does better beyond chance on this sample. */
  boolean holds(Trials trials, Point point) {
    Score present = trials.score(point);
    for (Map<Integer, Double> move : climb(trials, point).singleMoves(0.25)) {
      for (int sign = -1; sign <= 1 && trials.left() > 0; sign += 2) {
        Score changed = trials.score(space.moved(point, move, sign));
        Estimate gain = changed.gainOver(present, earners);
        if (targets.missed(changed, -5 * Targets.SLACK).isEmpty()
            && gain.mean() - gain.halfWidth() > 3 * tolerance(present)) {
          return false;
        }
      }
    }
    return true;
  }
}
