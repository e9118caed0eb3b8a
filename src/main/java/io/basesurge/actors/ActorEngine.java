package io.basesurge.actors;

import akka.actor.CoordinatedShutdown;
import akka.actor.typed.ActorSystem;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.Engine;
import io.basesurge.engine.InOrder;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Outcome;
import io.basesurge.model.Failures;
import io.basesurge.model.RunFailedException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs replications on one actor system, which starts in the background. It opens no port. */
public final class ActorEngine implements Engine {
  private static final String SETTINGS =
      """
      akka {
        daemonic = on
        log-dead-letters = off
        # Serializers, streams and the receptionist serve only the cluster, and are slow to start.
        library-extensions = []
        actor.typed.library-extensions = []
        jvm-exit-on-fatal-error = off
        jvm-shutdown-hooks = off
        coordinated-shutdown.run-by-jvm-shutdown-hook = off
        actor.provider = local
        actor.default-dispatcher.fork-join-executor { parallelism-min = 1, parallelism-max = 1 }
        actor.internal-dispatcher.fork-join-executor { parallelism-min = 1, parallelism-max = 2 }
      }
      """;

  private static final String TWO_THREADS =
      """
      basesurge.thread-%1$s {
        type = Dispatcher
        throughput = 100000
        executor = fork-join-executor
        fork-join-executor { parallelism-min = 1, parallelism-max = 1 }
      }
      basesurge.books-%1$s = ${basesurge.thread-%1$s}
      """;

  private static final long LOOK_MILLIS = 500;

  private final int threads;
  private final BlockingQueue<Integer> idleSlots;
  private CompletableFuture<ActorSystem<Guardian.Launch>> system;

  /** An engine that runs up to so many replications at a time. */
  public ActorEngine(int threads) {
    // SLF4J warns on the terminal if Akka's threads log while it is still starting.
    org.slf4j.LoggerFactory.getILoggerFactory();
    this.threads = threads;
    idleSlots = new ArrayBlockingQueue<>(threads);
    IntStream.range(0, threads).forEach(idleSlots::add);
    system = start(threads);
  }

  private static CompletableFuture<ActorSystem<Guardian.Launch>> start(int threads) {
    return CompletableFuture.supplyAsync(
        () -> ActorSystem.create(Guardian.create(), "basesurge", settings(threads)),
        task -> {
          Thread starter = new Thread(task, "basesurge-actor-start");
          starter.setDaemon(true);
          starter.start();
        });
  }

  /** Akka stops a system when a fatal error strikes one of its own threads; another takes over. */
  private synchronized ActorSystem<Guardian.Launch> system() {
    if (system.isCompletedExceptionally() || isStopping(InOrder.join(system))) {
      system = start(threads);
    }
    return InOrder.join(system);
  }

  /** With no memory left it may never finish stopping, so this does not wait for that. */
  private static boolean isStopping(ActorSystem<?> system) {
    return CoordinatedShutdown.get(system).getShutdownReason().isPresent()
        || system.whenTerminated().isCompleted();
  }

  /** Akka's defaults and these alone: a host program's own settings do not reach this system. */
  public static Config settings(int threads) {
    String dispatchers =
        IntStream.range(0, threads).mapToObj(TWO_THREADS::formatted).collect(Collectors.joining());
    return ConfigFactory.parseString(SETTINGS + dispatchers)
        .resolve()
        .withFallback(ConfigFactory.defaultReference(ActorEngine.class.getClassLoader()));
  }

  @Override
  public Outcome run(Chain chain, Draws draws, Metrics metrics) {
    ActorSystem<Guardian.Launch> guardian = system();
    int slot = borrowSlot();
    CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    Clock.Job job = new Clock.Job(chain, draws, metrics, outcome);
    try {
      guardian.tell(new Guardian.Launch(job, slot));
      while (!ends(outcome)) {
        if (isStopping(guardian)) {
          throw new RunFailedException(
              Failures.OUT_OF_MEMORY, new OutOfMemoryError("the actor system stopped"));
        }
      }
      return InOrder.join(outcome);
    } finally {
      job.end();
      idleSlots.add(slot);
    }
  }

  private static boolean ends(CompletableFuture<Outcome> outcome) {
    try {
      outcome.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return outcome.isDone();
    } catch (InterruptedException e) {
      throw RunFailedException.interrupted("run", e);
    }
  }

  private int borrowSlot() {
    try {
      return idleSlots.take();
    } catch (InterruptedException e) {
      throw RunFailedException.interrupted("run", e);
    }
  }

  /** Stops the system without waiting for it; its threads keep no program alive. */
  @Override
  public synchronized void close() {
    CompletableFuture<Void> unused = system.thenAccept(ActorSystem::terminate);
  }
}
