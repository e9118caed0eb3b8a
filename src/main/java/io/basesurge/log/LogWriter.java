package io.basesurge.log;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.event.Event;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.ledger.Observer;
import io.basesurge.ledger.Outcome;
import io.basesurge.model.Failures;
import io.basesurge.model.Network;
import io.basesurge.model.RunFailedException;
import io.basesurge.model.Version;
import io.basesurge.policy.Policies;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes one replication's event log, on a thread of its own. The run waits when that thread falls
 * behind, so memory stays bounded.
 */
public final class LogWriter implements Observer.OfEvents, AutoCloseable {
  private static final int BATCH = 1024;

  private final LogFile file;
  private final Network network;
  private final EventEncoder encoder;
  private final WritingThread thread = new WritingThread();
  private List<Event> batch = new ArrayList<>(BATCH);
  private boolean ended;

  public LogWriter(LogFile file, Network network, Policies policies, long replication) {
    this.file = file;
    this.network = network;
    encoder = new EventEncoder(network, policies);
    ObjectNode header = JsonNodeFactory.instance.objectNode();
    header.put(LogFormat.TYPE, LogFormat.HEADER).put(LogFormat.FORMAT, LogFormat.VERSION);
    header.put(LogFormat.PRODUCT, Version.current()).put(LogFormat.REPLICATION, replication);
    header.put(LogFormat.ARITHMETIC, LogFormat.PORTABLE);
    header.set(LogFormat.SCENARIO, ScenarioWriter.toJson(network.scenario()));
    write(header);
  }

  @Override
  public void event(Event event) {
    batch.add(event);
    if (batch.size() == BATCH) {
      check();
      handOver();
    }
  }

  @Override
  public void finished(Outcome outcome) {
    end(LogFormat.footer(network, outcome));
  }

  /** Ends the log with the reason why the run failed, unless its own replication had finished. */
  public void failed(String message) {
    end(LogFormat.failure(message));
  }

  private RunFailedException unwritable(IOException e) {
    return new RunFailedException(
        "Cannot write the log %s: %s".formatted(file.path(), Failures.reason(e)), e);
  }

  private void end(JsonNode line) {
    if (!ended) {
      ended = true;
      handOver();
      write(line);
    }
  }

  private void handOver() {
    List<Event> events = batch;
    batch = new ArrayList<>(BATCH);
    thread.later(() -> file.out().write(encoder.lines(events)));
  }

  /** A header, a footer or a failure goes to the disk at once. */
  private void write(JsonNode line) {
    thread.later(
        () -> {
          file.out().write(JsonText.bytes(line));
          file.out().write('\n');
          file.out().flush();
        });
  }

  private void check() {
    Throwable failure = thread.failure();
    if (failure != null) {
      throw unwritable(failure instanceof IOException e ? e : new IOException(failure));
    }
  }

  /** Waits until all is written. */
  @Override
  public void close() {
    try {
      handOver();
    } finally {
      thread.close();
    }
    try {
      file.out().close();
    } catch (IOException e) {
      check();
      throw unwritable(e);
    }
    check();
  }
}
