package io.basesurge.cluster;

import akka.actor.typed.ActorSystem;
import io.basesurge.model.RunFailedException;
import io.basesurge.study.sweep.CaseQueue;
import io.basesurge.study.sweep.Manifest;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Offers a sweep's cases to workers for as long as it is open. */
public final class Coordinator implements AutoCloseable {
  private static final long FAREWELL_SECONDS = 10;

  private final CaseQueue queue;
  private final Roster roster;
  private final @Nullable Tls tls;
  private final Consumer<String> news;
  private final Endpoint endpoint;
  private ActorSystem<CoordinatorActor.Command> system;
  private boolean closed;

  /**
   * Opens the port.
   *
   * @param engine the name of the engine that workers are to simulate on
   * @param news hears a sentence when a worker comes or goes
   */
  public Coordinator(
      Endpoint wanted,
      @Nullable Tls tls,
      CaseQueue queue,
      Manifest manifest,
      String engine,
      Consumer<String> news) {
    this.queue = queue;
    this.tls = tls;
    this.news = news;
    roster = new Roster(queue, manifest, engine, news);
    system = Node.start(CoordinatorActor.create(roster), Node.COORDINATOR, wanted, tls);
    endpoint = Node.endpoint(system.address());
    found();
  }

  /** With the port that it was given, if it asked for any free one. */
  public Endpoint endpoint() {
    return endpoint;
  }

  private synchronized void found() {
    Node.join(system, endpoint);
    system.getWhenTerminated().thenRunAsync(this::refound, task -> new Thread(task).start());
  }

  /**
   * Where some nodes see each other and others do not, the split-brain resolver may down the
   * coordinator too. The sweep goes on in a new cluster, which the workers join.
   */
  private synchronized void refound() {
    if (!closed) {
      news.accept("The cluster broke up; starting it again.");
      try {
        system = Node.start(CoordinatorActor.create(roster), Node.COORDINATOR, endpoint, tls);
        found();
      } catch (RuntimeException e) {
        queue.abort(new RunFailedException("The cluster cannot start again: " + e.getMessage(), e));
      }
    }
  }

  /**
   * If the sweep is done, first gives the workers time to hear of it. If not, they wait for a
   * rerun.
   */
  @Override
  public synchronized void close() {
    closed = true;
    if (queue.remaining() == 0) {
      CompletableFuture<Boolean> gone = new CompletableFuture<>();
      system.tell(new CoordinatorActor.Disband(gone));
      Node.awaitAtMost(gone, FAREWELL_SECONDS);
    }
    Node.stop(system);
  }
}
