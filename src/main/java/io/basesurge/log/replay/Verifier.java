package io.basesurge.log.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.Replication;
import io.basesurge.event.Event;
import io.basesurge.ledger.Metrics;
import io.basesurge.log.DamagedLogException;
import io.basesurge.log.Ending;
import io.basesurge.log.LogFormat;
import io.basesurge.log.LogHeader;
import io.basesurge.log.LogNote;
import io.basesurge.log.LogReader;
import io.basesurge.log.replay.Verification.Mismatch;
import io.basesurge.model.Note;
import io.basesurge.model.RunFailedException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the agents, and reads one line of the log for each event of theirs. */
final class Verifier {
  static final JsonNode NOTHING = MissingNode.getInstance();

  private final LogReader reader;
  private final LogHeader header;
  private final Metrics metrics;
  private final List<Note> notes = new ArrayList<>();
  private long agreed;
  private long lastAnswer;
  private @Nullable Mismatch mismatch;

  Verifier(LogReader reader) {
    this.reader = reader;
    header = reader.header();
    metrics = new Metrics(header.network(), header.replication(), true, List.of());
    header.otherVersion().ifPresent(notes::add);
  }

  Verification run(Chain chain) {
    Replication replication =
        new Replication(chain, Draws.seeded(chain.network(), header.replication()), this::check);
    JsonNode last = NOTHING;
    try {
      while (!replication.isOver() && mismatch == null) {
        replication.runPeriod();
      }
      if (mismatch == null) {
        last = LogFormat.footer(chain.network(), metrics.finish(chain.scenario().lastPeriod()));
      }
    } catch (RunFailedException e) {
      last = LogFormat.failure(String.valueOf(e.getMessage()));
    }
    if (mismatch == null) {
      checkEnd(last);
    }
    if (mismatch != null && lastAnswer > 0) {
      notes.add(LogNote.ANSWERS_TAKEN.of(lastAnswer));
    }
    return new Verification(agreed, mismatch, notes);
  }

  private void check(Event live) {
    if (mismatch != null) {
      return;
    }
    try {
      Event logged = reader.next();
      if (logged == null) {
        mismatch = stops(header.json(live));
      } else if (Verification.same(header, logged, live)) {
        agreed++;
        if (live instanceof Event.Quote || live instanceof Event.PolicyChange) {
          lastAnswer = agreed;
        }
        metrics.accept(live);
      } else {
        mismatch =
            differs(LogNote.DIFFERS.of(live.number(), live.period()), logged, header.json(live));
      }
    } catch (DamagedLogException e) {
      mismatch = damaged(e, header.json(live));
    }
  }

  private void checkEnd(JsonNode expected) {
    try {
      Event extra = reader.next();
      if (extra != null) {
        mismatch = differs(LogNote.GOES_ON.of(agreed), extra, expected);
      } else if (failsAlike(reader.ending(), expected)) {
        notes.add(LogNote.FAILS_ALIKE.of(reader.ending().message()));
      } else if (!reader.ending().isComplete()) {
        mismatch = stops(expected);
      } else if (!Change.between(reader.ending().json(), expected).isEmpty()) {
        mismatch =
            atEnd(LogNote.FOOTER_DIFFERS.of(header.network().scenario().hasPricing()), expected);
      }
    } catch (DamagedLogException e) {
      mismatch = damaged(e, expected);
    }
  }

  /**
   * A run of several replications adds the failed one's number to the message, and another version
   * may word it otherwise.
   */
  private boolean failsAlike(Ending ending, JsonNode expected) {
    return ending.kind() == Ending.Kind.FAILURE
        && expected.has(LogFormat.MESSAGE)
        && (header.otherVersion().isPresent()
            || ending.message().startsWith(expected.path(LogFormat.MESSAGE).asText()));
  }

  private Mismatch differs(Note reason, Event logged, JsonNode expected) {
    return new Mismatch(reader.line(), reason, header.json(logged), expected);
  }

  private Mismatch stops(JsonNode expected) {
    return atEnd(LogNote.STOPS.of(reader.ending().kind() == Ending.Kind.CUT_OFF, agreed), expected);
  }

  private Mismatch atEnd(Note reason, JsonNode expected) {
    return new Mismatch(reader.ending().line(), reason, reader.ending().json(), expected);
  }

  static Mismatch damaged(DamagedLogException e, JsonNode expected) {
    return new Mismatch(e.line(), LogNote.DAMAGED.of(e.reason()), NOTHING, expected);
  }
}
