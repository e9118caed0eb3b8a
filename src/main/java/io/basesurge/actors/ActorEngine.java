package io.basesurge.actors;

import akka.actor.typed.ActorSystem;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.Engine;
import io.basesurge.engine.InOrder;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Outcome;
import io.basesurge.model.RunFailedException;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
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

  private static final String ONE_THREAD =
      """
      basesurge.thread-%s {
        type = Dispatcher
        executor = fork-join-executor
        fork-join-executor { parallelism-min = 1, parallelism-max = 1 }
      }
      """;

  private final CompletableFuture<ActorSystem<Guardian.Launch>> system;
  private final BlockingQueue<String> idleThreads;
  private final Map<String, CompletableFuture<Outcome>> running = new ConcurrentHashMap<>();

  /** An engine that runs up to so many replications at a time. */
  public ActorEngine(int threads) {
    // SLF4J warns on the terminal if Akka's threads log while it is still starting.
    org.slf4j.LoggerFactory.getILoggerFactory();
    idleThreads = new ArrayBlockingQueue<>(threads);
    IntStream.range(0, threads).forEach(i -> idleThreads.add("basesurge.thread-" + i));
    system =
        CompletableFuture.supplyAsync(
            () -> start(threads),
            task -> {
              Thread starter = new Thread(task, "basesurge-actor-start");
              starter.setDaemon(true);
              starter.start();
            });
  }

  private ActorSystem<Guardian.Launch> start(int threads) {
    ActorSystem<Guardian.Launch> started =
        ActorSystem.create(Guardian.create(), "basesurge", settings(threads));
    started.getWhenTerminated().thenRun(() -> running.values().forEach(ActorEngine::abandon));
    return started;
  }

  /** Akka's defaults and these alone: a host program's own settings do not reach this system. */
  public static Config settings(int threads) {
    String dispatchers =
        IntStream.range(0, threads).mapToObj(ONE_THREAD::formatted).collect(Collectors.joining());
    return ConfigFactory.parseString(SETTINGS + dispatchers)
        .withFallback(ConfigFactory.defaultReference(ActorEngine.class.getClassLoader()));
  }

  private static void abandon(CompletableFuture<Outcome> outcome) {
    outcome.completeExceptionally(
        new RunFailedException("The actor system stopped, perhaps for lack of memory."));
  }

  @Override
  public Outcome run(Chain chain, Draws draws, Metrics metrics) {
    ActorSystem<Guardian.Launch> guardian = InOrder.join(system);
    String thread = borrowThread();
    CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    running.put(thread, outcome);
    try {
      if (guardian.whenTerminated().isCompleted()) {
        abandon(outcome);
      }
      guardian.tell(new Guardian.Launch(new Clock.Job(chain, draws, metrics, outcome), thread));
      return InOrder.join(outcome);
    } finally {
      running.remove(thread);
      idleThreads.add(thread);
    }
  }

  private String borrowThread() {
    try {
      return idleThreads.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("The run was interrupted.", e);
    }
  }

  /** Stops the system without waiting for it; its threads keep no program alive. */
  @Override
  public void close() {
    CompletableFuture<Void> unused = system.thenAccept(ActorSystem::terminate);
  }
}
