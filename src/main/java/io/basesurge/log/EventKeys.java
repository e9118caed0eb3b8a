package io.basesurge.log;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import io.basesurge.event.Detail;
import io.basesurge.event.Details;
import io.basesurge.event.EventType;
import io.basesurge.model.PolicySpec;
import java.util.List;
import java.util.stream.Stream;

/** The keys of an event's line by number, and as sets of bits those that each type has. */
final class EventKeys {
  /** A detail's key has the number of its slot, and these come after them. */
  static final int NUMBER = EventDraft.DETAILS.size();

  static final int PERIOD = NUMBER + 1;
  static final int CAUSE = NUMBER + 2;
  static final int TYPE = NUMBER + 3;
  static final int SENDER = NUMBER + 4;
  static final int RECEIVER = NUMBER + 5;
  static final int SOURCE = NUMBER + 6;
  static final int POLICY = NUMBER + 7;
  static final int COUNT = NUMBER + 8;

  private static final List<String> NAMES =
      Stream.concat(
              EventDraft.DETAILS.stream().map(Detail::key),
              Stream.of(
                  LogFormat.NUMBER,
                  LogFormat.PERIOD,
                  LogFormat.CAUSE,
                  LogFormat.TYPE,
                  LogFormat.SENDER,
                  LogFormat.RECEIVER,
                  LogFormat.SOURCE,
                  LogFormat.POLICY))
          .toList();
  private static final SerializableString[] ENCODED =
      NAMES.stream().map(SerializedString::new).toArray(SerializableString[]::new);
  private static final int[] ALLOWED =
      EventDraft.TYPES.stream().mapToInt(EventKeys::keysOf).toArray();
  private static final int[] REQUIRED =
      EventDraft.TYPES.stream().mapToInt(type -> keysOf(type) & ~optional(type)).toArray();

  private EventKeys() {}

  private static int keysOf(EventType type) {
    int[] keys = {1 << NUMBER | 1 << PERIOD | 1 << CAUSE | 1 << TYPE};
    keys[0] |=
        switch (type) {
          case DEMAND, OUTAGE_START, OUTAGE_END -> 1 << RECEIVER;
          case SALE, LOST_SALE -> 1 << SENDER;
          default -> 1 << SENDER | 1 << RECEIVER;
        };
    EventDraft blank = new EventDraft();
    blank.type = type;
    blank
        .build()
        .describe(
            new Details() {
              @Override
              public void link(int link) {
                keys[0] |= 1 << SOURCE;
              }

              @Override
              public void whole(Detail detail, long value) {
                keys[0] |= bits(detail);
              }

              @Override
              public void real(Detail detail, double value) {
                keys[0] |= bits(detail);
              }

              @Override
              public void policy(PolicySpec policy) {
                keys[0] |= 1 << POLICY;
              }
            });
    return keys[0];
  }

  private static int optional(EventType type) {
    return 1 << CAUSE
        | switch (type) {
          case ORDER ->
              bits(Detail.NET_STOCK, Detail.POSITION, Detail.NEAR_POSITION, Detail.FORECAST);
          case CLOSING -> bits(Detail.PARTS);
          case QUOTE -> bits(Detail.PROFIT, Detail.PREVIOUS_PROFIT);
          default -> 0;
        };
  }

  private static int bits(Detail... details) {
    return Stream.of(details).mapToInt(detail -> 1 << detail.slot()).sum();
  }

  static int allowed(EventType type) {
    return ALLOWED[type.code()];
  }

  static int required(EventType type) {
    return REQUIRED[type.code()];
  }

  static boolean isWhole(int key) {
    return key >= NUMBER
        || key == Detail.ORDER.slot()
        || key == Detail.DUE.slot()
        || key == Detail.WAITED.slot();
  }

  /** -1 for a name that no event has. */
  static int find(String name) {
    return NAMES.indexOf(name);
  }

  static String name(int key) {
    return NAMES.get(key);
  }

  static SerializableString encoded(int key) {
    return ENCODED[key];
  }
}
