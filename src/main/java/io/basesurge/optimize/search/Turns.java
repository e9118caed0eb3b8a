package io.basesurge.optimize.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Where decisions, taken in turn, ended.
 *
 * @param restless who still wanted to move in the last round; empty if they settled
 */
record Turns(Point point, List<String> restless) {
  private static final int MOST_ROUNDS = 8;

  /** Gives each decision its turn until every one has stood since the last change. */
  static Turns take(
      List<Decision> decisions, Trials trials, Point start, double widest, double finest) {
    Point point = start;
    int count = decisions.size();
    int content = 0;
    List<String> restless = new ArrayList<>();
    for (int turn = 0; turn < MOST_ROUNDS * count && content < count; turn++) {
      if (trials.left() == 0) {
        break;
      }
      Decision decision = decisions.get(turn % count);
      boolean opening = turn < count;
      Point response =
          decision.respond(trials, point, opening ? widest : Math.min(widest, 4 * finest), finest);
      boolean matters = decision.prefers(trials.score(response), trials.score(point));
      content = matters ? 1 : content + 1;
      if (matters || opening) {
        point = response;
      }
      if (matters && turn >= (MOST_ROUNDS - 1) * count) {
        restless.addAll(decision.deciders());
      }
    }
    return new Turns(point, content < count ? restless : List.of());
  }
}
