package io.basesurge.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.Member;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Down;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Progress;
import io.basesurge.study.sweep.CaseRecord;
import io.basesurge.study.sweep.CaseSolver;
import io.basesurge.study.sweep.FinishedSweep;
import io.basesurge.study.sweep.Manifest;
import io.basesurge.study.sweep.Studies;
import io.basesurge.study.sweep.SweepFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A coordinator and workers in this process, which talk over loopback. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class ClusterTest {
  private static final int FRAME = 256 * 1024;

  @TempDir Path path;

  private static Worker.Equipment kit(String version, Function<Manifest, CaseSolver> solvers) {
    return new Worker.Equipment(version, List.of(), (manifest, engine) -> solvers.apply(manifest));
  }

  private static int work(Coordinator coordinator, Worker.Equipment kit) {
    return new Worker(coordinator.endpoint(), null, null, kit, news -> {})
        .work(2, Duration.ofMinutes(2));
  }

  /** A record that is as large as the study, and right only if all of the study arrived. */
  private static CaseRecord echo(Manifest manifest, int index) {
    return new CaseRecord(
        index, List.of(Map.of("study", index + manifest.study().toString())), Map.of(), null);
  }

  @Test
  void studiesAndRecordsLargerThanAFrameArriveWholeAndAnotherVersionIsRefused() {
    String sales =
        new SplittableRandom(1)
            .ints(120_000, 1000, 9999)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining("\n"));
    Studies.write(path.resolve("sales.csv"), "units\n" + sales);
    Path file =
        Studies.shop(
            path,
            "set: {parties.shop.demand: {file: sales.csv, column: units}}\nvary: {seed: 1..3}");
    Manifest manifest = Manifest.of(Studies.read(file), List.of());
    assertThat(manifest.toBytes().length).isGreaterThan(2 * FRAME);
    Function<Manifest, CaseSolver> solvers = sent -> index -> echo(sent, index);

    try (SweepFolder folder = SweepFolder.open(path.resolve("out"), manifest);
        Coordinator coordinator =
            new Coordinator(
                Endpoint.parse("0", "--listen"),
                null,
                folder.queue(3, Progress.NONE),
                manifest,
                "DIRECT",
                news -> {})) {
      assertThatThrownBy(() -> work(coordinator, kit("0.0", solvers)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(
              "the sweep runs Basesurge " + manifest.version() + ", but the worker 0.0");
      assertThatThrownBy(
              () -> Node.start(Behaviors.empty(), Node.WORKER, coordinator.endpoint(), null))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("the port is taken");

      assertThat(work(coordinator, kit(manifest.version(), solvers))).isEqualTo(3);
    }

    try (FinishedSweep sweep = Studies.finished(path.resolve("out"))) {
      for (int index = 0; index < 3; index++) {
        assertThat(sweep.record(index).equals(echo(manifest, index))).isTrue();
      }
    }
  }

  @Test
  void aCoordinatorThatIsDownedFoundsTheClusterAgain() throws InterruptedException {
    Manifest manifest = Manifest.of(Studies.read(Studies.plain(path)), List.of());
    BlockingQueue<String> news = new ArrayBlockingQueue<>(100);
    Endpoint anyPort = Endpoint.parse("0", "--listen");

    try (SweepFolder folder = SweepFolder.open(path.resolve("out"), manifest);
        Coordinator coordinator =
            new Coordinator(
                anyPort,
                null,
                folder.queue(Studies.CASES, Progress.NONE),
                manifest,
                "DIRECT",
                news::add)) {
      ActorSystem<Void> resolver = Node.start(Behaviors.empty(), Node.WORKER, anyPort, null);
      try {
        Node.join(resolver, coordinator.endpoint());
        Cluster cluster = Cluster.get(resolver);
        Processes.until(() -> cluster.selfMember().status().equals(MemberStatus.up()));
        for (Member member : cluster.state().getMembers()) {
          if (member.hasRole(Node.COORDINATOR)) {
            cluster.manager().tell(new Down(member.address()));
          }
        }
        assertThat(news.take()).startsWith("The cluster broke up");
      } finally {
        Node.stop(resolver);
      }

      assertThat(work(coordinator, kit(manifest.version(), sent -> Studies::record)))
          .isEqualTo(Studies.CASES);
    }
  }
}
