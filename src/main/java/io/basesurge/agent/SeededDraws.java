package io.basesurge.agent;

import io.basesurge.model.Limits;
import io.basesurge.model.Network;
import io.basesurge.model.Outages;
import io.basesurge.model.Party;
import io.basesurge.model.Source;
import io.basesurge.model.Streams;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws once for every period, asked for or not, so that no policy changes what chance brings. */
record SeededDraws(Network network, Streams streams) implements Draws {
  private static final int LONGEST_LEAD_TIME = 10 * Limits.LEAD_TIME;

  @Override
  public IntToDoubleFunction demand(int party) {
    Party retailer = network.party(party);
    return byPeriod(Objects.requireNonNull(retailer.demand()).draws(streams, retailer.name()));
  }

  @Override
  public IntPredicate outage(int party) {
    Outages outages = network.party(party).outages();
    if (!(outages instanceof Outages.Markov markov)) {
      return ((Outages.Scheduled) outages)::covers;
    }
    UniformRandomProvider random = streams.open(network.name(party), "outages");
    return new IntPredicate() {
      private int drawn;
      private boolean down;

      @Override
      public boolean test(int period) {
        for (; drawn < period; drawn++) {
          double draw = random.nextDouble();
          down = down ? draw >= markov.recoveryProbability() : draw < markov.failureProbability();
        }
        return down;
      }
    };
  }

  @Override
  public IntUnaryOperator leadTime(int link) {
    Source source = network.link(link).source();
    if (!source.leadTime().isRandom()) {
      return new Fixed((int) source.leadTime().mean());
    }
    UniformRandomProvider random =
        streams.open(network.name(network.link(link).buyer()), "lead time " + source.name());
    DoubleSupplier sampler = source.leadTime().sampler(random);
    // Rounding up with a probability equal to the fraction keeps the mean.
    ByPeriod whole = byPeriod(() -> Math.floor(sampler.getAsDouble() + random.nextDouble()));
    return period -> (int) Math.min(LONGEST_LEAD_TIME, whole.applyAsDouble(period));
  }

  private ByPeriod byPeriod(DoubleSupplier next) {
    return new ByPeriod(next, network.scenario().lastPeriod());
  }

  /** Draws for a few periods at a time, up to the last, since fetching a sampler is dear. */
  private static final class ByPeriod implements IntToDoubleFunction {
    private static final int AHEAD = 32;

    private final double[] values = new double[AHEAD];
    private final DoubleSupplier next;
    private final int last;
    private int drawn;

    ByPeriod(DoubleSupplier next, int last) {
      this.next = next;
      this.last = last;
    }

    @Override
    public double applyAsDouble(int period) {
      if (drawn < period) {
        drawThrough(Math.max(period, Math.min(last, period + AHEAD - 1)));
      }
      return values[period & (AHEAD - 1)];
    }

    private void drawThrough(int end) {
      double[] ring = values;
      DoubleSupplier sampler = next;
      for (int period = drawn + 1; period <= end; period++) {
        ring[period & (AHEAD - 1)] = sampler.getAsDouble();
      }
      drawn = end;
    }
  }
}
