package io.basesurge.log;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.event.Event;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Failures;
import io.basesurge.policy.Policies;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a log from top to bottom in bounded memory, while other threads parse ahead. It checks each
 * line by itself, and leaves it to its caller whether the events make sense together.
 */
public final class LogReader implements AutoCloseable {
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());
  private static final int CHUNKS_AHEAD = 4 * THREADS;
  private static final String HEADER_START = "{\"type\":\"header\"";

  private final Path file;
  private final Chunks chunks;
  private final LogHeader header;
  private final ExecutorService parsers = Executors.newFixedThreadPool(THREADS);
  private final Deque<CompletableFuture<EventDecoder.Batch>> ahead = new ArrayDeque<>();
  private EventDecoder.Batch batch;
  private int taken;
  private long firstLine = 1;
  private @Nullable Ending ending;

  private LogReader(Path file, Chunks chunks, Policies policies) throws IOException {
    this.file = file;
    this.chunks = chunks;
    Chunks.Chunk first =
        Objects.requireNonNullElse(chunks.next(), new Chunks.Chunk(new byte[0], 0));
    int start = first.skipBlank(0);
    firstLine += first.lineEndsBefore(start);
    JsonNode json = JsonText.tree(first.bytes(), start, first.endOfLine(start));
    if (!json.path(LogFormat.TYPE).asText().equals(LogFormat.HEADER)) {
      throw headless(first.from(start), json);
    }
    header = new LogHeader(file, firstLine, json, policies);
    batch = EventDecoder.decode(first.from(first.endOfLine(start)), header);
  }

  /** Policies that are not among these are no obstacle to reading. */
  public static LogReader open(Path file, Policies policies) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder; name an event log in it");
    }
    try {
      Chunks chunks = new Chunks(file);
      try {
        return new LogReader(file, chunks, policies);
      } catch (IOException | RuntimeException e) {
        chunks.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static BadInputException unreadable(Path file, IOException e) {
    return new BadInputException("%s: cannot be read: %s".formatted(file, Failures.reason(e)), e);
  }

  private BadInputException headless(Chunks.Chunk text, JsonNode json) {
    String start =
        new String(
            text.bytes(),
            0,
            Math.min(text.length(), HEADER_START.length()),
            StandardCharsets.UTF_8);
    if (text.length() == 0 && chunks.damage() != null) {
      return new DamagedLogException(file, firstLine, chunks.damage());
    } else if (text.length() == 0 ? chunks.isCutOff() : HEADER_START.startsWith(start)) {
      boolean last = text.skipBlank(text.endOfLine(0)) == text.length();
      return new DamagedLogException(
          file,
          firstLine,
          last ? "the log is cut off within its header" : "the header is not valid JSON in UTF-8");
    } else if (json.has(LogFormat.NUMBER) && json.has(LogFormat.PERIOD)) {
      return new DamagedLogException(
          file, firstLine, "it is an event, but a log begins with its header");
    }
    return new BadInputException(
        "%s: is not a Basesurge event log: %s. The command run writes one, by default to logs/."
            .formatted(
                file, text.length() == 0 ? "it is empty" : "it does not begin with a header line"));
  }

  public LogHeader header() {
    return header;
  }

  /**
   * The next event, or null after the last whole one.
   *
   * @throws DamagedLogException at a line that is neither an event nor the log's end
   */
  public @Nullable Event next() {
    while (taken == batch.events().size()) {
      if (ending != null) {
        return null;
      }
      EventDecoder.Batch following = batch.trouble() == null ? nextBatch() : null;
      if (following == null) {
        ending = end();
      } else {
        firstLine += batch.lineEnds();
        batch = following;
        taken = 0;
      }
    }
    return batch.events().get(taken++);
  }

  private EventDecoder.@Nullable Batch nextBatch() {
    try {
      while (ahead.size() < CHUNKS_AHEAD) {
        Chunks.Chunk chunk = chunks.next();
        if (chunk == null) {
          break;
        }
        ahead.add(CompletableFuture.supplyAsync(() -> EventDecoder.decode(chunk, header), parsers));
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    return ahead.isEmpty() ? null : ahead.remove().join();
  }

  private Ending end() {
    Chunks.Chunk chunk = batch.chunk();
    int start = batch.placeAfter(taken);
    long line = firstLine + chunk.lineEndsBefore(start);
    JsonNode json = JsonText.tree(chunk.bytes(), start, chunk.endOfLine(start));
    String type = json.path(LogFormat.TYPE).asText();
    boolean last = chunk.skipBlank(chunk.endOfLine(start)) == chunk.length() && restIsBlank();
    if (last && chunks.damage() != null) {
      throw new DamagedLogException(file, line, chunks.damage());
    } else if (type.equals(LogFormat.FOOTER) || type.equals(LogFormat.FAILURE)) {
      if (!last) {
        throw new DamagedLogException(
            file, line, "more lines follow this " + type + ", which must be the last");
      }
      if (chunks.isCutOff()) {
        return Ending.cutOff(line + 1);
      }
      return type.equals(LogFormat.FOOTER)
          ? new Ending(Ending.Kind.FOOTER, line, LogFormat.held(json))
          : new Ending(Ending.Kind.FAILURE, line, json);
    } else if (last && json.isMissingNode()) {
      boolean endsAfterWholeLine =
          start == chunk.length() && (start == 0 || chunk.endOfLine(start - 1) == start);
      return Ending.cutOff(endsAfterWholeLine ? line + 1 : line);
    }
    throw new DamagedLogException(
        file,
        line,
        json.isMissingNode() ? "it is not valid JSON" : String.valueOf(batch.trouble()));
  }

  private boolean restIsBlank() {
    for (EventDecoder.Batch more = nextBatch(); more != null; more = nextBatch()) {
      if (more.chunk().skipBlank(0) < more.chunk().length()) {
        return false;
      }
    }
    return true;
  }

  /** The line of the event just read. It is slow, and meant for messages. */
  public long line() {
    return firstLine + batch.chunk().lineEndsBefore(batch.placeAfter(taken - 1));
  }

  /** Known once {@link #next} has returned null. */
  public Ending ending() {
    return Objects.requireNonNull(ending, "the log has not been read to its end");
  }

  @Override
  public void close() {
    parsers.shutdownNow();
    try {
      chunks.close();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }
}
