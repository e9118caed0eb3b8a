package io.basesurge.log.replay;

import io.basesurge.event.Event;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Outcome;
import io.basesurge.log.DamagedLogException;
import io.basesurge.log.Ending;
import io.basesurge.log.LogFormat;
import io.basesurge.log.LogHeader;
import io.basesurge.log.LogNote;
import io.basesurge.log.LogReader;
import io.basesurge.model.Horizon;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.RunFailedException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass over a log that books its events, and checks that they make sense together. */
final class Audit {
  private final LogReader reader;
  private final LogHeader header;
  private final Network network;
  private final Metrics metrics;

  /** Measures the warm-up, in case the log ends there. */
  private final Metrics early;

  private final int warmup;
  private final int finalPeriod;
  private final int lastToClose;

  private long events;
  private int period;
  private int lastWhole = -1;

  Audit(LogReader reader) {
    this.reader = reader;
    header = reader.header();
    network = header.network();
    warmup = network.scenario().warmup();
    finalPeriod = network.scenario().lastPeriod();
    metrics = new Metrics(network, header.replication(), true, List.of());
    early =
        new Metrics(
            measuring(network, 1, Math.max(1, warmup)), header.replication(), true, List.of());
    lastToClose = IntStream.range(0, network.size()).filter(network::countsLast).max().orElse(-1);
  }

  /**
   * The same network with all before {@code first} as its warm-up. For booking, not for running.
   */
  static Network measuring(Network network, int first, int last) {
    return new Network(
        network.scenario().withHorizon(Horizon.LONG_RUN, first - 1, last - first + 1));
  }

  /** Shows each event, once it is booked, to {@code booked}. */
  Replay run(BiConsumer<Event, Ledger> booked) {
    for (Event event = reader.next(); event != null && book(event); event = reader.next()) {
      booked.accept(event, metrics.ledger());
    }
    Ending ending = reader.ending();
    if (ending.isComplete() && lastWhole < finalPeriod) {
      throw new DamagedLogException(
          header.file(),
          ending.line(),
          "the footer comes before the end of period "
              + (lastWhole + 1)
              + ", so events are missing");
    }
    Outcome outcome;
    try {
      outcome = lastWhole < 1 ? null : (lastWhole > warmup ? metrics : early).finish(lastWhole);
    } catch (RunFailedException e) {
      throw new DamagedLogException(header.file(), ending.line(), unbalanced(e));
    }
    return new Replay(header, ending, events, lastWhole, outcome, warnings(ending, outcome));
  }

  /** Returns false for an event over which the run itself failed. */
  private boolean book(Event event) {
    checkPlace(event);
    try {
      metrics.accept(event);
    } catch (RunFailedException e) {
      long line = reader.line();
      if (reader.next() == null && reader.ending().kind() == Ending.Kind.FAILURE) {
        lastWhole = metrics.ledger().period() - 1;
        return false;
      }
      throw new DamagedLogException(header.file(), line, unbalanced(e));
    }
    events++;
    period = event.period();
    if (period <= warmup) {
      early.accept(event);
    }
    // A period ends with closing counts in order of name.
    boolean closes = event instanceof Event.Closing && event.sender() == lastToClose;
    lastWhole = closes ? period : Math.max(lastWhole, period - 1);

    return true;
  }

  private void checkPlace(Event event) {
    String reason = null;
    if (event.number() != events + 1) {
      reason = "it holds event %s where event %s belongs".formatted(event.number(), events + 1);
    } else if (event.period() < period
        || event.period() > Math.min(period + 1, finalPeriod)
        || event.period() == lastWhole) {
      reason =
          "an event of period %s cannot come here, in or after period %s"
              .formatted(event.period(), period);
    } else if (event.cause() < 0 || event.cause() >= event.number()) {
      reason = "its cause, %s, is not an earlier event".formatted(event.cause());
    } else if (event instanceof Event.PolicyChange && !network.party(event.sender()).holdsStock()) {
      reason = network.name(event.sender()) + " holds no stock, so it has no policy";
    }
    if (reason != null) {
      throw new DamagedLogException(header.file(), reader.line(), reason);
    }
  }

  private static String unbalanced(RunFailedException e) {
    return "it contradicts the lines before it. "
        + e.getMessage()
        + " The command verify finds the first line that is wrong.";
  }

  private List<Note> warnings(Ending ending, @Nullable Outcome outcome) {
    if (ending.isComplete() && outcome != null) {
      boolean same = Change.between(ending.json(), LogFormat.footer(network, outcome)).isEmpty();
      return same ? List.of() : List.of(LogNote.OTHER_FOOTER.of());
    }
    Note figures =
        outcome == null
            ? LogNote.NO_FIGURES.of()
            : LogNote.FIGURES_COVER.of(
                lastWhole - outcome.periods() + 1, lastWhole, finalPeriod, lastWhole <= warmup);
    return List.of(
        LogNote.INCOMPLETE.of(
            ending.note(), ending.message().endsWith("."), events, period, figures));
  }
}
