package io.basesurge.optimize;

import io.basesurge.model.Figure;
import io.basesurge.model.PolicySpec;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A sampled frontier whose points are costed again exactly, where that can be done. In whole units
 * the buyer's answer jumps with the premium, and sampling error would put a jump in the wrong
 * place.
 */
final class RecostedFrontier implements Frontier {
  /** How far from a premium to look for the policies that rival its own. */
  private static final double REACH = 1.05;

  private final Frontier sampled;
  private final PaperChain chain;
  private final Method exact;
  private final Map<PolicySpec, Optional<Point>> recosted = new ConcurrentHashMap<>();

  RecostedFrontier(Frontier sampled, PaperChain chain, Method exact) {
    this.sampled = sampled;
    this.chain = chain;
    this.exact = exact;
  }

  @Override
  public List<Point> points() {
    return sampled.points();
  }

  @Override
  public Point best(double premium) {
    return Stream.of(premium, premium / REACH, premium * REACH)
        .map(sampled::best)
        .map(point -> recosted.computeIfAbsent(point.policy(), this::costed).orElse(point))
        .min(Comparator.comparingDouble(point -> point.cost(premium)))
        .orElseThrow();
  }

  private Optional<Point> costed(PolicySpec policy) {
    return exact
        .choose(chain.with(policy))
        .map(Choice::figures)
        .map(figures -> figures.get().result().party(chain.buyer().name()))
        .map(
            buyer ->
                new Point(
                    policy,
                    buyer.get(Figure.HOLDING_COST).mean() + buyer.get(Figure.BACKORDER_COST).mean(),
                    buyer.ordersTo(chain.buyer().expedited().name()).mean().mean()));
  }
}
