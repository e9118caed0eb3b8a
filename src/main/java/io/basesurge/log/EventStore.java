package io.basesurge.log;

import io.basesurge.event.Event;
import io.basesurge.model.Failures;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.RunFailedException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Events by number, packed in blocks. A gzipped or piped log cannot be read from the middle, so
 * look-ups read from here. What exceeds a fixed amount of memory goes to a temporary file.
 */
public final class EventStore implements AutoCloseable {
  private static final int BLOCK = 1024;
  private static final int MOST_BYTES_PER_EVENT = 128;
  private static final long MEMORY = 32 << 20;
  private static final int BLOCKS_KEPT_UNPACKED = 32;

  /** Its bytes are in memory, or else in the file at {@code offset}. */
  private record Block(@Nullable ByteBuffer bytes, long offset, int length) {}

  private final long memory;
  private final List<Block> blocks = new ArrayList<>();

  /** By period, how many events precede the last block that begins in it. */
  private final NavigableMap<Integer, Long> starts = new TreeMap<>(Map.of(Integer.MIN_VALUE, 0L));

  private final List<PolicySpec> policies = new ArrayList<>();
  private final Map<PolicySpec, Integer> policyNumbers = new HashMap<>();
  private final ByteBuffer packing = ByteBuffer.allocate(BLOCK * MOST_BYTES_PER_EVENT);
  private final EventDraft draft = new EventDraft();
  private final Event[][] unpacked = new Event[BLOCKS_KEPT_UNPACKED][0];
  private @Nullable FileChannel file;
  private long bytes;
  private long size;

  public EventStore() {
    this(MEMORY);
  }

  EventStore(long memory) {
    this.memory = memory;
  }

  /** Events must come numbered from 1 without gaps, and before any is asked for. */
  public void add(Event event) {
    if (size % BLOCK == 0) {
      starts.put(event.period(), size);
    }
    draft.take(event);
    if (draft.has(EventKeys.POLICY)) {
      draft.set(EventKeys.POLICY, policyNumbers.computeIfAbsent(draft.policy, this::keep));
    }
    packing.putInt(draft.given);
    for (int keys = draft.given; keys != 0; keys &= keys - 1) {
      int key = Integer.numberOfTrailingZeros(keys);
      if (key < EventKeys.PERIOD) {
        packing.putDouble(draft.values[key]);
      } else {
        packing.putInt((int) draft.values[key]);
      }
    }
    if (++size % BLOCK == 0) {
      seal();
    }
  }

  private int keep(PolicySpec policy) {
    policies.add(policy);
    return policies.size() - 1;
  }

  private void seal() {
    int length = packing.position();
    if (length == 0) {
      return;
    }
    packing.flip();
    if (bytes + length <= memory && file == null) {
      blocks.add(new Block(ByteBuffer.allocate(length).put(packing).flip(), 0, length));
      bytes += length;
    } else {
      try {
        if (file == null) {
          file =
              FileChannel.open(
                  Files.createTempFile("basesurge", ".events"),
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE,
                  StandardOpenOption.DELETE_ON_CLOSE);
        }
        blocks.add(new Block(null, file.position(), length));
        while (packing.hasRemaining()) {
          file.write(packing);
        }
      } catch (IOException e) {
        throw unusable(e);
      }
    }
    packing.clear();
  }

  private static RunFailedException unusable(IOException e) {
    return new RunFailedException(
        "Look-ups in a large log need a temporary file, but: %s. Name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER."
            .formatted(Failures.reason(e)),
        e);
  }

  public long size() {
    return size;
  }

  /** The event of a number from 1 to {@link #size}. */
  public Event get(long number) {
    int block = (int) ((number - 1) / BLOCK);
    Event[] events = unpacked[block % BLOCKS_KEPT_UNPACKED];
    if (events.length == 0 || events[0].number() != (long) block * BLOCK + 1) {
      events = unpack(block);
      unpacked[block % BLOCKS_KEPT_UNPACKED] = events;
    }
    return events[(int) ((number - 1) % BLOCK)];
  }

  /** The number of the last event of this period or an earlier one; 0 if there is none. */
  public long lastOf(int period) {
    long number = Objects.requireNonNull(starts.floorEntry(period)).getValue();
    while (number < size && get(number + 1).period() <= period) {
      number++;
    }
    return number;
  }

  private Event[] unpack(int index) {
    seal();
    ByteBuffer in = read(blocks.get(index));
    Event[] events = new Event[(int) Math.min(BLOCK, size - (long) index * BLOCK)];
    for (int i = 0; i < events.length; i++) {
      draft.clear();
      draft.set(EventKeys.NUMBER, (double) index * BLOCK + i + 1);
      for (int keys = in.getInt(); keys != 0; keys &= keys - 1) {
        int key = Integer.numberOfTrailingZeros(keys);
        draft.set(key, key < EventKeys.PERIOD ? in.getDouble() : in.getInt());
      }
      if (draft.has(EventKeys.POLICY)) {
        draft.policy = policies.get((int) draft.values[EventKeys.POLICY]);
      }

      events[i] = draft.build();
    }
    return events;
  }

  private ByteBuffer read(Block block) {
    if (block.bytes() != null) {
      return block.bytes().duplicate();
    }
    ByteBuffer in = ByteBuffer.allocate(block.length());
    try {
      while (in.hasRemaining()) {
        if (Objects.requireNonNull(file).read(in, block.offset() + in.position()) < 0) {
          throw new IOException("it was cut short");
        }
      }
    } catch (IOException e) {
      throw unusable(e);
    }
    return in.flip();
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw unusable(e);
    }
  }
}
