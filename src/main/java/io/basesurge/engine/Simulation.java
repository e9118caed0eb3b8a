package io.basesurge.engine;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Observer;
import io.basesurge.ledger.Outcome;
import io.basesurge.ledger.RunNote;
import io.basesurge.ledger.Summary;
import io.basesurge.model.Progress;
import io.basesurge.model.Result;
import io.basesurge.model.RunFailedException;
import io.basesurge.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * All replications of a chain. By default they run on the direct engine, on the caller's thread.
 */
public final class Simulation {
  /** Party-periods between two reports of progress, and two looks at whether to stop. */
  private static final int STRIDE = 10_000;

  private final Chain chain;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private Engine engine = Engine.DIRECT;
  private int threads = 1;
  private long first = 1;
  private long count;
  private boolean fingerprinted;
  private Progress progress = Progress.NONE;
  private LongFunction<List<Observer>> observers = replication -> List.of();
  private Consumer<Outcome> outcomes = outcome -> {};

  private Simulation(Chain chain) {
    this.chain = chain;
    count = chain.scenario().replications();
  }

  public static Simulation of(Chain chain) {
    return new Simulation(chain);
  }

  public Simulation on(Engine value) {
    engine = value;
    return this;
  }

  public Simulation threads(int value) {
    threads = value;
    return this;
  }

  /** The number of the first replication; see {@link Streams}. */
  public Simulation from(long replication) {
    first = replication;
    return this;
  }

  /** Runs this one replication alone. */
  public Simulation only(long replication) {
    count = 1;
    return from(replication);
  }

  public Chain chain() {
    return chain;
  }

  public Simulation fingerprinted() {
    fingerprinted = true;
    return this;
  }

  public Simulation progress(Progress value) {
    progress = value;
    return this;
  }

  /** Gives each replication, by its number, those who watch it. */
  public Simulation observers(LongFunction<List<Observer>> value) {
    observers = value;
    return this;
  }

  /** Hands over each replication's figures, in order, on the caller's thread. */
  public Simulation outcomes(Consumer<Outcome> value) {
    outcomes = value;
    return this;
  }

  public Result run() {
    Scenario scenario = chain.scenario();
    Summary summary = new Summary(chain.network());
    progress.begin("Simulating", count * scenario.lastPeriod());
    try {
      InOrder.run(count, threads, i -> replicate(first + i), summary.andThen(outcomes));
    } catch (RuntimeException e) {
      throw InOrder.unchecked(Objects.requireNonNullElse(failure.get(), e));
    }
    Result result = summary.result(fingerprinted);
    return chain.ignoresPricing() ? result.withNotes(List.of(RunNote.PRICES_FIXED.of())) : result;
  }

  private Outcome replicate(long replication) {
    try {
      List<Observer> watching = new ArrayList<>(observers.apply(replication));
      watching.add(new Pace());
      Metrics metrics = new Metrics(chain.network(), replication, fingerprinted, watching);
      return engine.run(chain, Draws.seeded(chain.network(), replication), metrics);
    } catch (RuntimeException e) {
      boolean named =
          e instanceof RunFailedException && chain.scenario().replications() > 1 && replication > 0;
      failure.compareAndSet(
          null,
          named
              ? new RunFailedException(e.getMessage() + " (replication " + replication + ")", e)
              : e);
      throw e;
    } catch (Error e) {
      failure.compareAndSet(null, e);
      throw e;
    }
  }

  /** Reports progress, and stops a replication once another has failed. */
  private final class Pace implements Observer {
    private final int stride = Math.max(1, STRIDE / chain.network().size());
    private final MemoryWatch memory = new MemoryWatch();
    private int unreported;

    @Override
    public boolean readsEvents() {
      return false;
    }

    @Override
    public void periodClosed(Ledger ledger) {
      if (++unreported == stride) {
        progress.advance(unreported);
        unreported = 0;
        memory.check();
        if (failure.get() != null) {
          throw new CancellationException("another replication failed");
        }
      }
    }

    @Override
    public void finished(Outcome outcome) {
      progress.advance(unreported);
    }
  }
}
