package io.basesurge.stats;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Remembers results up to a total size, forgetting the least recently used. The latest stays,
 * however large it is. Thread-safe.
 */
public final class Cache<K, V> {
  private final long capacity;
  private final ToLongFunction<V> size;
  private final Map<K, Entry> entries = new LinkedHashMap<>(64, 0.75f, true);
  private long used;

  private final class Entry {
    private @Nullable V value;
    private long counted;

    /** Threads that want the same result wait for the first. */
    synchronized V get(K key, Supplier<V> work) {
      if (value == null) {
        value = work.get();
        count(key, this, size.applyAsLong(value));
      }
      return value;
    }
  }

  /** Holds so many results. */
  public Cache(long capacity) {
    this(capacity, value -> 1);
  }

  public Cache(long capacity, ToLongFunction<V> size) {
    this.capacity = capacity;
    this.size = size;
  }

  public V get(K key, Supplier<V> work) {
    return entry(key).get(key, work);
  }

  private synchronized Entry entry(K key) {
    return entries.computeIfAbsent(key, absent -> new Entry());
  }

  private synchronized void count(K key, Entry entry, long amount) {
    if (entry.equals(entries.get(key))) {
      entry.counted = amount;
      used += amount;
    }
    for (Iterator<Entry> oldest = entries.values().iterator();
        used > capacity && oldest.hasNext(); ) {
      Entry other = oldest.next();
      if (!other.equals(entry)) {
        used -= other.counted;
        oldest.remove();
      }
    }
  }
}
