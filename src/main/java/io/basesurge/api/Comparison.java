package io.basesurge.api;

import io.basesurge.api.internal.Wiring;
import io.basesurge.model.Side;
import io.basesurge.report.ComparisonReport;
import io.basesurge.report.ComparisonWords;
import io.basesurge.report.Json;
import io.basesurge.report.Notes;
import io.basesurge.study.comparison.Sides;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Optimised policies side by side, on common random numbers. */
public final class Comparison {
  /** One policy at one gap. */
  public static final class Entry {
    private final io.basesurge.study.comparison.Comparison.Entry entry;
    private final double gap;
    private final Result result;

    private Entry(io.basesurge.study.comparison.Comparison.Entry entry, double gap, Wiring wiring) {
      this.entry = entry;
      this.gap = gap;
      this.result = new Result(entry.result(), null, wiring);
    }

    /** The policy's main name, or what else the entry stands for, such as one source alone. */
    public String label() {
      return entry.label();
    }

    public double gap() {
      return gap;
    }

    public Result result() {
      return result;
    }

    /** The chain's profit less that under the first entry at this gap, as a paired difference. */
    public Estimate chainDifference() {
      return new Estimate(entry.difference().chain());
    }

    /** The same for one party. */
    public Estimate difference(String party) {
      return new Estimate(named(party, entry.difference()));
    }
  }

  private final io.basesurge.study.comparison.Comparison comparison;
  private final Wiring wiring;

  Comparison(io.basesurge.study.comparison.Comparison comparison, Wiring wiring) {
    this.comparison = comparison;
    this.wiring = wiring;
  }

  /** By gap, then in the order in which the policies were named. */
  public List<Entry> entries() {
    return comparison.rounds().stream()
        .flatMap(
            round -> round.entries().stream().map(entry -> new Entry(entry, round.gap(), wiring)))
        .toList();
  }

  /** Empty unless dual-index and base-surge were both compared over gaps. */
  public Optional<TurningPoint> chainTurningPoint() {
    return turningPoints().map(points -> new TurningPoint(points.chain()));
  }

  /** The same for one party. */
  public Optional<TurningPoint> turningPoint(String party) {
    return turningPoints().map(points -> new TurningPoint(named(party, points)));
  }

  private Optional<Sides<io.basesurge.study.comparison.TurningPoint>> turningPoints() {
    return Optional.ofNullable(comparison.turningPoints());
  }

  private static <T> T named(String party, Sides<T> sides) {
    return Boundary.named(
        "party",
        party,
        sides.all().keySet().stream()
            .filter(side -> side.kind() == Side.Kind.PARTY)
            .collect(Collectors.toMap(Side::name, sides::of, (a, b) -> a, TreeMap::new)));
  }

  /** Who prefers which policy, in words. */
  public String summary() {
    return ComparisonWords.summary(comparison);
  }

  /** On the comparison as a whole; each result has its own as well. */
  public List<String> notes() {
    return Notes.words(comparison.notes());
  }

  /** As the command line prints it with {@code --format json}. */
  public String toJson() {
    return Json.text(new ComparisonReport(comparison, wiring.policies()).json());
  }

  /** The table that the command line prints, for people to read. */
  @Override
  public String toString() {
    return new ComparisonReport(comparison, wiring.policies()).table();
  }
}
