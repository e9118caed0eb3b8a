package io.basesurge.optimize.exact;

import io.basesurge.model.Numbers;
import io.basesurge.policy.DualPolicy;
import io.basesurge.policy.SteadyState;
import io.basesurge.policy.View;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Orders by the dynamic program's table. A state outside it, which an unusual start can bring
 * about, is treated as the nearest one inside, and so leads back into the table.
 */
final class TablePolicy implements DualPolicy {
  private final ValueIteration rule;
  private final Truncation limits;
  private final int expeditedTime;
  private final DoubleFunction<SteadyState> usual;

  // Work space, so an instance serves one thread.
  private final int[] pipeline;
  private final int[] fitted;

  TablePolicy(
      ValueIteration rule,
      Truncation limits,
      int expeditedTime,
      DoubleFunction<SteadyState> usual) {
    this.rule = rule;
    this.limits = limits;
    this.expeditedTime = expeditedTime;
    this.usual = usual;
    pipeline = new int[rule.states().gap - 1];
    fitted = new int[rule.states().gap];
  }

  /** A source's order at a near position, with these regular orders beyond it, oldest first. */
  long lookUp(int source, long near, int[] beyond) {
    States states = rule.states();
    if (near > limits.ceiling()) {
      return 0;
    }
    int x = (int) Math.max(0, near - limits.floor());
    // What exceeds the largest order counts as arriving later, as far as there is room.

    int room = states.span - x;
    long excess = 0;
    for (int i = 0; i < beyond.length; i++) {
      excess += beyond[i];
      fitted[i] = (int) Math.min(excess, Math.min(room, states.largestOrder));
      excess -= fitted[i];
      room -= fitted[i];
    }
    int row = states.row(fitted, 1);
    int y = rule.raise(x, states.index(row, fitted[0]), x + room);
    return source == EXPEDITED
        ? limits.floor() + y - near
        : Math.max(0, rule.regularOrder(0, row, y + fitted[0]) - excess);
  }

  private int[] pipeline(View view) {
    for (int i = 0; i < pipeline.length; i++) {
      int ahead = expeditedTime + 1 + i;
      pipeline[i] = (int) Math.rint(view.arriving(REGULAR, ahead, ahead));
    }
    return pipeline;
  }

  @Override
  public double expeditedOrder(View view) {
    return (double) lookUp(EXPEDITED, Math.round(view.nearPosition()), pipeline(view));
  }

  @Override
  public double regularOrder(View view, double expedited) {
    return (double) lookUp(REGULAR, Math.round(view.nearPosition()), pipeline(view));
  }

  @Override
  public String explainExpedited(View view) {
    String near = "the optimal order (near position " + Numbers.rounded(view.nearPosition(), 5);
    return pipeline.length == 0
        ? near + ")"
        : IntStream.of(pipeline(view))
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", ", near + "; regular orders of ", " to follow)"));
  }

  @Override
  public String explainRegular(View view, double expedited) {
    String state = explainExpedited(view);
    return expedited > 0
        ? "with %s expedited, %s".formatted(Numbers.rounded(expedited, 5), state)
        : state;
  }

  @Override
  public SteadyState steadyState(double demand) {
    return usual.apply(demand);
  }
}
