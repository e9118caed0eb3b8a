package io.basesurge.cluster;

import akka.util.ByteString;
import io.basesurge.cluster.Protocol.Assigned;
import io.basesurge.cluster.Protocol.Chunk;
import io.basesurge.cluster.Protocol.Deliver;
import io.basesurge.cluster.Protocol.Fetch;
import io.basesurge.cluster.Protocol.Hello;
import io.basesurge.cluster.Protocol.Pull;
import io.basesurge.cluster.Protocol.Refused;
import io.basesurge.cluster.Protocol.Reply;
import io.basesurge.cluster.Protocol.Signal;
import io.basesurge.cluster.Protocol.Welcome;
import io.basesurge.engine.InOrder;
import io.basesurge.model.BadInputException;
import io.basesurge.model.RunFailedException;
import io.basesurge.study.sweep.Attempts;
import io.basesurge.study.sweep.CaseSolver;
import io.basesurge.study.sweep.Manifest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works on a coordinator's cases until its sweep is done, and joins again when it is cut off. */
public final class Worker {
  private static final long DIAGNOSIS_SECONDS = 3;

  /**
   * What this machine brings to a sweep.
   *
   * @param policyJars the {@link Manifest#digest} of each
   * @param solvers for a manifest and the name of an engine
   */
  public record Equipment(
      String version, List<String> policyJars, BiFunction<Manifest, String, CaseSolver> solvers) {}

  private final Endpoint seed;
  private final Endpoint self;
  private final @Nullable Tls tls;
  private final Equipment equipment;
  private final Consumer<String> news;
  private final AtomicInteger delivered = new AtomicInteger();
  private volatile @Nullable Link current;
  private volatile boolean leaving;

  /**
   * Checks the addresses, and opens no socket yet.
   *
   * @param listen null for any free port: on loopback if the coordinator is there, or else at the
   *     first name in the certificate
   */
  public Worker(
      Endpoint seed,
      @Nullable Endpoint listen,
      @Nullable Tls tls,
      Equipment equipment,
      Consumer<String> news) {
    seed.requireProtection(tls, "--join");
    if (seed.port() == 0 || seed.equals(listen)) {
      throw new BadInputException(
          "--join is " + seed + ", but must be the address that the sweep says it listens on");
    }
    this.seed = seed;
    this.self =
        listen != null
            ? listen
            : new Endpoint(tls == null || seed.isLoopback() ? seed.host() : tls.firstName(), 0);
    this.tls = tls;
    this.equipment = equipment;
    this.news = news;
    self.checkListening(tls);
  }

  /**
   * Returns once the sweep is done, with the number of cases that this worker handed in.
   *
   * @param patience how long to wait for a coordinator, at first and after each loss
   */
  public int work(int threads, Duration patience) {
    // One pool for all memberships, so that cases of a broken one never run beside the next one's.
    ExecutorService pool = Executors.newFixedThreadPool(threads, Worker::daemon);
    try {
      while (!leaving) {
        try (Link link = new Link(self, seed, tls)) {
          current = link;
          if (awaitCoordinator(link, patience)) {
            begin(link, threads, pool);
          }
          if (InOrder.join(link.ended()) == Signal.FINISHED || leaving) {
            break;
          }
          news.accept("Lost the sweep at " + seed + "; trying to join it again.");
        }
      }
      return delivered.get();
    } finally {
      pool.shutdownNow();
    }
  }

  /** Gives back the cases in hand, when the process is told to stop. */
  public void leave() {
    leaving = true;
    Link link = current;
    if (link != null) {
      link.close();
    }
  }

  public boolean hasLeft() {
    return leaving;
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "basesurge-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** False if the link ended first. */
  private boolean awaitCoordinator(Link link, Duration patience) {
    long start = System.nanoTime();
    for (int round = 0; !link.awaitCoordinator(DIAGNOSIS_SECONDS); round++) {
      if (link.ended().isDone()) {
        return false;
      }
      Optional<String> obstacle = Handshake.obstacle(seed, tls);
      if (obstacle.isPresent()) {
        throw refusal(obstacle.get());
      } else if (System.nanoTime() - start > patience.toNanos()) {
        throw new RunFailedException(
            ("No sweep answered at %s within %s s. It may be over or not yet started. Its --listen must"
                    + " be spelled as this --join, and it must be able to reach this machine.")
                .formatted(seed, patience.toSeconds()));
      } else if (round == 1) {
        news.accept("Waiting for a sweep at " + seed + ".");
      }
    }
    return true;
  }

  private BadInputException refusal(String reason) {
    return new BadInputException("cannot join the sweep at " + seed + ": " + reason);
  }

  private void begin(Link link, int threads, ExecutorService pool) {
    try {
      Reply reply = link.call(new Hello(equipment.version(), equipment.policyJars()));
      if (reply instanceof Refused refused) {
        throw refusal(refused.reason());
      }
      Welcome welcome = (Welcome) reply;
      ByteString bytes = ByteString.emptyByteString();
      while (bytes.size() < welcome.manifestLength()) {
        bytes = bytes.concat(((Chunk) link.call(new Fetch(bytes.size()))).bytes());
      }
      Manifest manifest = Manifest.read(bytes.toArray(), "the sweep at " + seed);
      Attempts attempts = new Attempts(equipment.solvers().apply(manifest, welcome.engine()));
      news.accept("Joined the sweep at " + seed + ".");
      IntStream.range(0, threads)
          .forEach(thread -> pool.execute(() -> pull(link, thread, attempts)));
    } catch (Link.Ended e) {
      // The link knows why.
    }
  }

  private void pull(Link link, int thread, Attempts attempts) {
    try {
      for (int setbacks = 0; ; ) {
        try {
          solveOne(link, thread, attempts);
          setbacks = 0;
        } catch (OutOfMemoryError e) {
          Attempts.awaitMemory(++setbacks, e);
        }
      }
    } catch (Link.Ended e) {
      // The link knows why.
    } catch (RuntimeException | Error e) {
      link.ended().completeExceptionally(new IllegalStateException(e));
    }
  }

  /** Until a thread has delivered its case, it is assigned the same one again. */
  private void solveOne(Link link, int thread, Attempts attempts) throws Link.Ended {
    int index = ((Assigned) link.call(new Pull(thread))).index();
    ByteString record = ByteString.fromArrayUnsafe(attempts.of(index).toBytes());
    for (int offset = 0; offset < record.size(); offset += Protocol.CHUNK) {
      link.call(new Deliver(thread, index, offset, record.size(), Protocol.chunk(record, offset)));
    }
    delivered.incrementAndGet();
  }
}
