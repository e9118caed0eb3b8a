package io.basesurge.study.sweep;

import io.basesurge.api.OrderingPolicy;
import io.basesurge.api.PolicyParameter;
import io.basesurge.api.Situation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A base-stock rule that can be made to fail or to stall at one level, and so in one case. */
@SuppressWarnings("JdkObsolete") // A linked list fills the heap to its last bytes.
public final class TrapPolicy implements OrderingPolicy {
  /** The system property with the level at which it throws. */
  public static final String FAILS = "trap.fails";

  /** The system property with the level at which it says so, and waits for {@link #RELEASE}. */
  public static final String STALLS = "trap.stalls";

  /**
   * The system property with the level at which it hoards memory: for good, if that is negative.
   */
  public static final String HOARDS = "trap.hoards";

  private static final List<byte[]> FOR_GOOD = new LinkedList<>();

  private final List<byte[]> hoard = new LinkedList<>();

  public static final String STALLED = "The trap has sprung.";

  /** A file in the working folder. */
  public static final String RELEASE = "release";

  @Override
  public String name() {
    return "trap";
  }

  @Override
  public List<PolicyParameter> parameters() {
    return List.of(PolicyParameter.stock("level"));
  }

  @Override
  public boolean usesTwoSources() {
    return false;
  }

  @Override
  public double regularOrder(Situation now, double expedited) {
    double level = now.parameter("level");
    if (level == Integer.getInteger(FAILS, -1)) {
      throw new IllegalStateException("out of order");
    }
    int hoards = Integer.getInteger(HOARDS, 0);
    while (hoards != 0 && level == Math.abs(hoards)) {
      (hoards < 0 ? FOR_GOOD : hoard).add(new byte[1000]);
    }
    if (level == Integer.getInteger(STALLS, -1) && !Files.exists(Path.of(RELEASE))) {
      System.err.println(STALLED);
      while (!Files.exists(Path.of(RELEASE))) {
        LockSupport.parkNanos(20_000_000);
      }
    }
    return Math.max(0, level - now.position());
  }
}
