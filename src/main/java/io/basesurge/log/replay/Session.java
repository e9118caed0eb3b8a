package io.basesurge.log.replay;

import io.basesurge.event.Event;
import io.basesurge.ledger.Ledger;
import io.basesurge.log.EventStore;
import io.basesurge.log.LogHeader;
import io.basesurge.log.LogReader;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Spelling;
import io.basesurge.policy.Policies;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A log opened for look-ups: any event by its number, and the state after it. It reads the log once
 * and keeps checkpoints, so no look-up starts again from the top. For one thread at a time.
 */
public final class Session implements AutoCloseable {
  private static final int FEWEST_EVENTS_PER_CHECKPOINT = 2048;

  /** Keeps the checkpoints of a large network to a few bytes for each event. */
  private static final int EVENTS_PER_CHECKPOINT_AND_PARTY = 100;

  private final EventStore store = new EventStore();
  private final NavigableMap<Long, Ledger> checkpoints = new TreeMap<>();
  private final Replay replay;

  // The state after the event that was asked for last, from which a step forward goes on.
  private Ledger ledger;
  private long booked;
  private long bookings;

  private Session(LogReader reader) {
    Network network = reader.header().network();
    long stride =
        Math.max(
            FEWEST_EVENTS_PER_CHECKPOINT, (long) EVENTS_PER_CHECKPOINT_AND_PARTY * network.size());
    ledger = new Ledger(network);
    checkpoints.put(0L, ledger.copy());
    try {
      replay =
          new Audit(reader)
              .run(
                  (event, state) -> {
                    store.add(event);
                    if (event.number() % stride == 0) {
                      checkpoints.put(event.number(), state.copy());
                    }
                  });
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  public static Session open(Path file, Policies known) {
    try (LogReader reader = LogReader.open(file, known)) {
      return new Session(reader);
    }
  }

  /** The figures of the whole log, and what is amiss with it. */
  public Replay replay() {
    return replay;
  }

  public LogHeader header() {
    return replay.header();
  }

  public Network network() {
    return header().network();
  }

  /** Events are numbered from 1 to this. */
  public long size() {
    return store.size();
  }

  /** The period of the last event, which in a log that is cut off may not be whole. */
  public int lastPeriod() {
    return size() == 0 ? 0 : event(size()).period();
  }

  /** A party's number by its name. */
  public int party(String name) {
    List<Party> parties = network().scenario().parties();
    Party party = Spelling.pick(name, parties, Party::name, "the log has no party named " + name);
    return header().party(party.name());
  }

  public Event event(long number) {
    if (number < 1 || number > size()) {
      throw new BadInputException(
          size() == 0
              ? "the log holds no whole event"
              : "there is no event %s; the log has events 1 to %s".formatted(number, size()));
    }
    return store.get(number);
  }

  /** The number of a period's last event. */
  public long lastOf(int period) {
    if (period < 0 || period > lastPeriod()) {
      throw new BadInputException(
          "there is no period %s; the log has periods 0 to %s".formatted(period, lastPeriod()));
    }
    return store.lastOf(period);
  }

  /** The events of these periods, both included, as far as the log has them. */
  public Stream<Event> events(int firstPeriod, int lastPeriod) {
    return LongStream.rangeClosed(store.lastOf(firstPeriod - 1) + 1, store.lastOf(lastPeriod))
        .mapToObj(store::get);
  }

  /** The state at the close of a period. Period 0 is the opening state. */
  public Moment atPeriod(int period) {
    return atEvent(lastOf(period));
  }

  /** The state just after an event. */
  public Moment atEvent(long number) {
    Event event = event(number);
    Map.Entry<Long, Ledger> checkpoint = Objects.requireNonNull(checkpoints.floorEntry(number));
    if (booked > number || booked < checkpoint.getKey()) {
      ledger = checkpoint.getValue().copy();
      booked = checkpoint.getKey();
    }
    bookings += number - booked;
    while (booked < number) {
      Event next = store.get(++booked);
      while (ledger.period() < next.period()) {
        ledger.closePeriod(closed -> {});
      }
      ledger.book(next);
    }
    boolean closed =
        number == size()
            ? event.period() == replay.lastPeriod()
            : store.get(number + 1).period() > event.period();
    Ledger[] shown = {ledger.copy()};
    if (closed && event.period() > 0) {
      shown[0].closePeriod(charged -> shown[0] = charged.copy());
    }
    return new Moment(event, closed, shown[0]);
  }

  /** The first close of a period, after this event, at which the condition holds. */
  public Optional<Moment> until(long after, Predicate<Ledger> condition) {
    Moment start = atEvent(after);
    Ledger running = ledger.copy();
    int first = start.closed() ? start.period() + 1 : start.period();
    int[] found = {-1};
    Consumer<Ledger> test =
        closed ->
            found[0] = closed.period() >= first && condition.test(closed) ? closed.period() : -1;
    for (long number = after + 1; running.period() <= replay.lastPeriod() && found[0] < 0; ) {
      if (number <= size() && store.get(number).period() == running.period()) {
        running.book(store.get(number++));
      } else {
        running.closePeriod(test);
      }
    }
    return found[0] < 0 ? Optional.empty() : Optional.of(atPeriod(found[0]));
  }

  /** The work of all moves so far, in events booked. */
  long bookings() {
    return bookings;
  }

  @Override
  public void close() {
    store.close();
  }
}
