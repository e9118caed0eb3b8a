package io.basesurge.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.basesurge.cli.Terminal;
import io.basesurge.cluster.Processes.Running;
import io.basesurge.study.sweep.Studies;
import io.basesurge.study.sweep.TrapPolicy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Real Java processes on loopback. Each story must end with the files of an unbroken local run. */
@Execution(ExecutionMode.CONCURRENT) // Much of each story is waiting for the failure detector.
@Tag("slow")
class SweepIT {
  private static final String SWEEP =
      "sweep study.yaml --out out --engine direct --threads 1 --policy-jar trap";
  private static final String WORKER = "worker --threads 1 --policy-jar trap --join ";
  private static final int NO_TRAP = 0;

  private static final int THIRD_CASE = 23;
  private static final int TERMINATED = 143;

  @TempDir static Path shared;
  @TempDir Path folder;
  private Processes processes;

  @BeforeEach
  void writeStudy() {
    processes = new Processes(folder);
    Studies.trapped(folder);
    Studies.trapJar(folder);
  }

  @BeforeAll
  static void runUnbroken() {
    Terminal unbroken =
        Terminal.run(
            "sweep",
            Studies.trapped(shared),
            "--out",
            shared.resolve("unbroken"),
            "--policy-jar",
            Studies.trapJar(shared),
            "--engine",
            "direct");
    assertThat(unbroken.exitCode()).as(unbroken.err()).isZero();
  }

  @AfterEach
  void endAll() {
    processes.close();
  }

  private long records() {
    try {
      return Files.readString(folder.resolve("out/sweep.journal"))
          .chars()
          .filter(c -> c == '\n')
          .count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void release() {
    Studies.write(folder.resolve(TrapPolicy.RELEASE), "");
  }

  private void assertRightFiles() {
    assertThat(folder.resolve("out/results.csv"))
        .hasSameBinaryContentAs(shared.resolve("unbroken/results.csv"));
    assertThat(records()).as("each case once").isEqualTo(Studies.CASES);
  }

  @Test
  void aLocalSweepKeepsOthersOutAndGoesOnAfterBeingStoppedAndKilled() {
    Running first = processes.basesurge(THIRD_CASE, SWEEP).await(TrapPolicy.STALLED);
    processes.basesurge(NO_TRAP, SWEEP).exits(2).await("out is in use by another sweep");
    first.process().destroy();
    first.exits(TERMINATED).await("Stopped with 4 cases to go.");
    processes.basesurge(THIRD_CASE + 1, SWEEP).await(TrapPolicy.STALLED).kill();
    assertThat(folder.resolve("out/results.csv")).doesNotExist();

    processes.basesurge(NO_TRAP, SWEEP).exits(0).await("Found 3 of 6 cases done.");

    assertRightFiles();
  }

  @Test
  void aLateWorkerSharesTheCasesWithTheCoordinatorsOwnThread() {
    Running sweep =
        processes.basesurge(THIRD_CASE, SWEEP + " --listen 0").await(TrapPolicy.STALLED);
    Running worker = processes.basesurge(NO_TRAP, WORKER + "localhost:" + sweep.port());
    Processes.until(() -> records() == Studies.CASES - 1);
    release();

    sweep.exits(0);
    worker.exits(0).await("This worker did 3 cases.");
    assertRightFiles();
  }

  @Test
  void theCaseOfAWorkerKilledInItsMidstGoesToAnother() {
    Running sweep = processes.basesurge(NO_TRAP, SWEEP + " --listen 0 --workers-only");
    processes.basesurge(THIRD_CASE, WORKER + sweep.port()).await(TrapPolicy.STALLED).kill();
    Running second = processes.basesurge(NO_TRAP, WORKER + sweep.port());

    sweep.exits(0).await("was lost, with 1 case unfinished.");
    second.exits(0).await("This worker did 4 cases.");
    assertRightFiles();
  }

  @Test
  void aWorkerJoinsACoordinatorThatWasKilledAndStartedAgain() {
    Running first = processes.basesurge(NO_TRAP, SWEEP + " --listen 0 --workers-only");
    String port = first.port();
    Running worker = processes.basesurge(THIRD_CASE, WORKER + port).await(TrapPolicy.STALLED);
    first.kill();
    release();

    Running second = processes.basesurge(NO_TRAP, SWEEP + " --workers-only --listen " + port);

    second.exits(0).await("Found 2 of 6 cases done.");
    worker.exits(0).await("trying to join it again");
    assertRightFiles();
  }

  @Test
  void onlyAWorkerWithTheRightCertificateAndPoliciesGetsCases() throws Exception {
    makeKeys();
    Running sweep =
        processes.basesurge(NO_TRAP, SWEEP + " --listen 0 --workers-only --tls node.p12");
    String port = sweep.port();
    Running stranger = processes.basesurge(NO_TRAP, WORKER + port + " --tls stranger.p12");
    Running keyless = processes.basesurge(NO_TRAP, WORKER + port);
    Running bare = processes.basesurge(NO_TRAP, "worker --tls node.p12 --join " + port);
    assertMisusedKeysAreRefused();
    assertNoWayInWithoutACertificate(Integer.parseInt(port));
    stranger.exits(2).await("not from the authority that signed this worker's");
    keyless.exits(2).await("it requires mutual TLS");
    bare.exits(2).await("the worker lacks the sweep's policy jar");
    assertThat(records()).isZero();

    processes.basesurge(NO_TRAP, WORKER + port + " --tls node.p12").exits(0);

    sweep.exits(0);
    assertRightFiles();
  }

  /** The commands of docs/cluster.md, and a certificate that signs itself. */
  private void makeKeys() {
    String password = ":env " + Tls.PASSWORD_VARIABLE;
    String pair = "-genkeypair -keyalg EC -storepass" + password + " -keystore ";
    Running stranger =
        processes.keytool(pair + "stranger.p12 -dname CN=node -ext san=ip:127.0.0.1");
    processes
        .keytool(pair + "authority.p12 -alias authority -dname CN=authority -ext bc:c")
        .exits(0);
    processes
        .keytool(
            pair
                + "authority.p12 -alias node -signer authority -dname CN=node -ext san=ip:127.0.0.1")
        .exits(0);
    processes
        .keytool(
            "-importkeystore -srckeystore authority.p12 -srcalias node -destkeystore node.p12 -srcstorepass"
                + password
                + " -deststorepass"
                + password)
        .exits(0);
    stranger.exits(0);
  }

  private void assertMisusedKeysAreRefused() {
    Path node = folder.resolve("node.p12");
    assertThatThrownBy(() -> Tls.read(node, null)).hasMessageContaining(Tls.PASSWORD_VARIABLE);
    assertThatThrownBy(() -> Tls.read(node, "another")).hasMessageContaining("is wrong");
    assertThatThrownBy(() -> Tls.read(folder.resolve("study.yaml"), Processes.PASSWORD))
        .hasMessageContaining("is not a PKCS #12 key store");
    assertThatThrownBy(() -> Tls.read(folder.resolve("authority.p12"), Processes.PASSWORD))
        .hasMessageContaining("holds 2 keys");
    assertThatThrownBy(
            () -> new Endpoint("127.0.0.2", 0).checkListening(Tls.read(node, Processes.PASSWORD)))
        .hasMessageContaining("is made out to 127.0.0.1, not to 127.0.0.2");
  }

  /**
   * The refused workers give up on the coordinator's certificate. This shows that it wants theirs.
   */
  private void assertNoWayInWithoutACertificate(int port) throws Exception {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(
        KeyStore.getInstance(
            folder.resolve("authority.p12").toFile(), Processes.PASSWORD.toCharArray()));
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    try (SSLSocket socket =
        (SSLSocket) context.getSocketFactory().createSocket("127.0.0.1", port)) {
      socket.setSoTimeout(120_000);
      socket.startHandshake();
      assertThat(hangsUp(socket)).isTrue();
    }
  }

  private static boolean hangsUp(SSLSocket socket) {
    try {
      return socket.getInputStream().read() < 0;
    } catch (IOException e) {
      return !(e instanceof SocketTimeoutException);
    }
  }
}
