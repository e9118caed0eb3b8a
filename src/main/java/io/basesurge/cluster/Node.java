package io.basesurge.cluster;

import akka.actor.Address;
import akka.actor.BootstrapSetup;
import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.JoinSeedNodes;
import akka.remote.RemoteTransportException;
import akka.remote.artery.tcp.SSLEngineProviderSetup;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.basesurge.model.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Starts and stops the actor system of a coordinator or a worker. */
final class Node {
  static final String COORDINATOR = "coordinator";
  static final String WORKER = "worker";

  private static final String NAME = "basesurge";
  private static final long STOP_SECONDS = 5;
  private static final String SETTINGS =
      """
      akka {
        daemonic = on
        stdout-loglevel = OFF
        log-dead-letters = off
        jvm-exit-on-fatal-error = off
        jvm-shutdown-hooks = off
        java-flight-recorder.enabled = off
        coordinated-shutdown { run-by-jvm-shutdown-hook = off, run-by-actor-system-terminate = off }
        actor {
          provider = cluster
          allow-java-serialization = off
          serializers.basesurge = "io.basesurge.cluster.Wire"
          serialization-bindings { "io.basesurge.cluster.Protocol" = basesurge }
          default-dispatcher.fork-join-executor { parallelism-min = 2, parallelism-max = 4 }
        }
        # No node may start an actor on another.
        remote.deployment.enable-allow-list = on
        remote.artery.bind.bind-timeout = 30s
        cluster {
          jmx.enabled = off
          seed-node-timeout = 2s
          periodic-tasks-initial-delay = 250ms
          leader-actions-interval = 250ms
          gossip-interval = 500ms
          allow-weakly-up-members = 2s
          typed.receptionist.distributed-data.gossip-interval = 500ms
          failure-detector.acceptable-heartbeat-pause = 5s
          downing-provider-class = "akka.cluster.sbr.SplitBrainResolverProvider"
          # The side with the coordinator lives on, however few are left on it.
          split-brain-resolver {
            active-strategy = keep-oldest
            keep-oldest { role = coordinator, down-if-alone = off }
            stable-after = 5s
            down-all-when-unstable = off
          }
        }
      }
      """;

  private Node() {}

  /** Akka's defaults and these alone, so that no file or property can weaken them. */
  static Config settings(String role, Endpoint self, boolean tls) {
    return ConfigFactory.parseMap(
            Map.of(
                "akka.cluster.roles", List.of(role),
                "akka.remote.artery.transport", tls ? "tls-tcp" : "tcp",
                "akka.remote.artery.canonical.hostname", self.host(),
                "akka.remote.artery.canonical.port", self.port()))
        .withFallback(ConfigFactory.parseString(SETTINGS))
        .withFallback(ConfigFactory.parseResources(Node.class.getClassLoader(), "reference.conf"))
        .resolve();
  }

  static <T> ActorSystem<T> start(
      Behavior<T> guardian, String role, Endpoint self, @Nullable Tls tls) {
    self.checkListening(tls);
    ActorSystemSetup setup =
        ActorSystemSetup.create(BootstrapSetup.create(settings(role, self, tls != null)));
    if (tls != null) {
      setup = setup.withSetup(SSLEngineProviderSetup.create(system -> tls));
    }
    try {
      return ActorSystem.create(guardian, NAME, setup);
    } catch (RemoteTransportException e) {
      throw new BadInputException(
          "cannot listen on " + self + ": the port is taken, or the address is not this machine's",
          e);
    }
  }

  static Endpoint endpoint(Address address) {
    return new Endpoint(address.getHost().orElseThrow(), address.getPort().orElseThrow());
  }

  /** Keeps trying until the seed answers. A node that is its own seed founds the cluster. */
  static void join(ActorSystem<?> system, Endpoint seed) {
    Address address = new Address("akka", NAME, seed.host(), seed.port());
    Cluster.get(system).manager().tell(new JoinSeedNodes(List.of(address)));
  }

  static void stop(ActorSystem<?> system) {
    system.terminate();
    awaitAtMost(system.getWhenTerminated(), STOP_SECONDS);
  }

  /** For courtesies that must not hold up the end of a process. */
  static void awaitAtMost(CompletionStage<?> stage, long seconds) {
    stage
        .toCompletableFuture()
        .handle((result, failure) -> true)
        .completeOnTimeout(false, seconds, TimeUnit.SECONDS)
        .join();
  }
}
