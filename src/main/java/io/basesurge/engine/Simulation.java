package io.basesurge.engine;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Observer;
import io.basesurge.ledger.Outcome;
import io.basesurge.ledger.RunNote;
import io.basesurge.ledger.Summary;
import io.basesurge.model.Note;
import io.basesurge.model.Progress;
import io.basesurge.model.Result;
import io.basesurge.model.RunFailedException;
import io.basesurge.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * All replications of a chain. By default they run on the direct engine, on the caller's thread. It
 * adds replications where the scenario's {@link Lengths} allow it and the figures need it.
 */
public final class Simulation {
  /** Party-periods between two reports of progress, and two looks at whether to stop. */
  private static final int STRIDE = 10_000;

  /**
   * The replications that tell whether a full trial run is needed, and the fewest after an
   * interruption.
   */
  private static final int GLANCE = 4;

  private final Scenario asked;
  private Chain chain;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private Engine engine = Engine.DIRECT;
  private int threads = 1;
  private long first = 1;
  private long count;
  private boolean alone;
  private boolean cutShort;
  private boolean fingerprinted;
  private Progress progress = Progress.NONE;
  private LongFunction<List<Observer>> observers = replication -> List.of();
  private Consumer<Outcome> outcomes = outcome -> {};

  private Simulation(Chain chain) {
    this.chain = chain;
    asked = chain.scenario();
    count = chain.scenario().replications();
  }

  public static Simulation of(Chain chain) {
    return new Simulation(chain);
  }

  /** For the scenario's own replications. Those that are added run on the direct engine. */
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
    alone = true;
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

  /**
   * Raises the warm-up and the periods as far as unwatched trial runs call for, if the scenario
   * leaves them open. A trial that fails changes nothing, so that the run itself meets the failure.
   */
  public Simulation warmedUp() {
    try {
      if (RunLength.mayLengthen(asked)) {
        Simulation trial = Simulation.of(chain).threads(threads).progress(progress);
        Summary glance = new Summary(chain.network());
        trial.replicate(glance, Math.min(count, GLANCE), outcome -> {});
        if (!glance.soundness().isBrisk()) {
          trial.lengthen(outcome -> {});
          chain = trial.chain;
        }
      }
      return this;
    } catch (RunFailedException e) {
      return this;
    }
  }

  /**
   * As {@code warmedUp().run()} where nobody watches, with the last trial as the run. If it is
   * interrupted, the replications so far count.
   */
  public Result runWarmedUp() {
    return progress.interruptibly(
        () -> finish(RunLength.mayLengthen(asked) ? lengthen(outcomes) : replicated(outcomes)));
  }

  private Summary lengthen(Consumer<Outcome> accepted) {
    while (true) {
      List<Outcome> kept = new ArrayList<>();
      Summary summary = replicated(kept::add);
      Optional<Scenario> longer = RunLength.longer(asked, summary);
      if (longer.isEmpty() || progress.interrupted()) {
        kept.forEach(accepted);
        return summary;
      }
      chain = chain.with(longer.get());
    }
  }

  /** If it is interrupted among the replications that it adds, those so far count. */
  public Result run() {
    Summary summary = replicated(outcomes);
    return RunLength.replications(summary, false) > count
        ? progress.interruptibly(() -> finish(summary))
        : finish(summary);
  }

  private Summary replicated(Consumer<Outcome> sink) {
    Summary summary = new Summary(chain.network());
    replicate(summary, count, sink);
    return summary;
  }

  /** Adds replications until there are enough, and says so. */
  private Result finish(Summary summary) {
    boolean lengthened = chain.scenario().lastPeriod() > asked.lastPeriod();
    while (!alone
        && !progress.interrupted()
        && RunLength.replications(summary, lengthened) > summary.count()) {
      long wanted = RunLength.replications(summary, lengthened);
      lengthened |= RunLength.forSoundness(summary, lengthened) > summary.count();
      replicate(summary, wanted, outcomes);
    }
    Scenario ran = chain.scenario();
    Result result = summary.result(fingerprinted);
    List<Note> notes = new ArrayList<>();
    if (summary.count() != count) {
      result =
          result.withScenario(
              ran.withReplications((int) summary.count()).withLengths(ran.lengths()));
    }
    if (cutShort) {
      notes.add(RunNote.CUT_SHORT.of(summary.count()));
    } else if (lengthened) {
      notes.add(
          RunNote.LENGTHENED.of(summary.count(), ran.periods(), ran.warmup() > 0, ran.warmup()));
    }
    if (chain.ignoresPricing()) {
      notes.add(RunNote.PRICES_FIXED.of());
    }
    return alone ? result.withNotes(notes) : Summary.withPrecisionNote(result.withNotes(notes));
  }

  /** Brings the summary up to so many replications. */
  private void replicate(Summary summary, long total, Consumer<Outcome> sink) {
    long done = summary.count();
    progress.begin("Simulating", (total - done) * chain.scenario().lastPeriod());
    try {
      InOrder.run(
          total - done,
          threads,
          i -> replicate(first + done + i),
          outcome -> {
            summary.andThen(sink).accept(outcome);
            if (progress.interrupted() && summary.count() >= GLANCE && summary.count() < total) {
              cutShort = true;
              throw new CancellationException("interrupted");
            }
          });
    } catch (RuntimeException e) {
      if (!cutShort) {
        throw InOrder.unchecked(Objects.requireNonNullElse(failure.get(), e));
      }
    }
  }

  private Outcome replicate(long replication) {
    try {
      List<Observer> watching = new ArrayList<>(observers.apply(replication));
      watching.add(new Pace());
      Metrics metrics = new Metrics(chain.network(), replication, fingerprinted, watching);
      return (replication < first + count ? engine : Engine.DIRECT)
          .run(chain, Draws.seeded(chain.network(), replication), metrics);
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
