package io.basesurge.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AskPattern;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.receptionist.Receptionist;
import akka.cluster.typed.Cluster;
import io.basesurge.cluster.Protocol.Call;
import io.basesurge.cluster.Protocol.Goodbye;
import io.basesurge.cluster.Protocol.Reply;
import io.basesurge.cluster.Protocol.Request;
import io.basesurge.cluster.Protocol.Signal;
import io.basesurge.model.RunFailedException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One membership of a worker in a cluster, and its calls to the coordinator. */
final class Link implements AutoCloseable {
  private static final Duration RESEND = Duration.ofSeconds(3);
  private static final long PAUSE_MILLIS = 250;
  private static final long GOODBYE_SECONDS = 2;

  /** Thrown by a call once the link has {@link #ended}. */
  static final class Ended extends Exception {}

  private final ActorSystem<Receptionist.Listing> system;
  private final long uid;
  private final CompletableFuture<ActorRef<Call>> coordinator = new CompletableFuture<>();
  private final CompletableFuture<Signal> ended = new CompletableFuture<>();

  Link(Endpoint self, Endpoint seed, @Nullable Tls tls) {
    system = Node.start(Behaviors.receiveMessage(this::onListing), Node.WORKER, self, tls);
    system.receptionist().tell(Receptionist.subscribe(Protocol.COORDINATOR, system));
    uid = Cluster.get(system).selfMember().uniqueAddress().longUid();
    // A member that is downed, or downs itself for being cut off, stops its system.
    system.getWhenTerminated().thenRun(() -> ended.complete(Signal.DROPPED));
    Node.join(system, seed);
  }

  private Behavior<Receptionist.Listing> onListing(Receptionist.Listing listing) {
    listing.getServiceInstances(Protocol.COORDINATOR).forEach(coordinator::complete);
    return Behaviors.same();
  }

  /** Waits for the receptionist to name the coordinator, and says whether it has. */
  boolean awaitCoordinator(long seconds) {
    Node.awaitAtMost(CompletableFuture.anyOf(coordinator, ended), seconds);
    return coordinator.isDone();
  }

  /** Completes with FINISHED or DROPPED, or with what broke a thread of the worker. */
  CompletableFuture<Signal> ended() {
    return ended;
  }

  /** Asks until there is an answer. Any thread may call it, once the coordinator is known. */
  Reply call(Request request) throws Ended {
    while (!ended.isDone()) {
      // Akka's own timeout never fires once the actor system has stopped.
      Reply reply =
          ask(request)
              .exceptionally(timeout -> Signal.LATER)
              .toCompletableFuture()
              .completeOnTimeout(Signal.LATER, RESEND.toSeconds(), TimeUnit.SECONDS)
              .join();
      if (reply == Signal.FINISHED || reply == Signal.DROPPED) {
        ended.complete((Signal) reply);
      } else if (reply != Signal.LATER) {
        return reply;
      } else {
        pause();
      }
    }
    throw new Ended();
  }

  private void pause() {
    try {
      Thread.sleep(PAUSE_MILLIS);
    } catch (InterruptedException e) {
      ended.completeExceptionally(RunFailedException.interrupted("worker", e));
    }
  }

  private CompletionStage<Reply> ask(Request request) {
    return AskPattern.<Call, Reply>ask(
        coordinator.join(), replyTo -> new Call(uid, replyTo, request), RESEND, system.scheduler());
  }

  /** Says goodbye, so that no case is blamed and none waits for the failure detector. */
  @Override
  public void close() {
    ended.complete(Signal.DROPPED);
    if (coordinator.isDone() && !system.whenTerminated().isCompleted()) {
      Node.awaitAtMost(ask(new Goodbye()), GOODBYE_SECONDS);
    }
    Node.stop(system);
  }
}
