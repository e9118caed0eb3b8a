package io.basesurge.log;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.basesurge.event.Event;
import io.basesurge.event.EventType;
import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the events of one chunk, in any order of keys and any spelling of numbers. */
final class EventDecoder {
  private static final Map<String, Integer> TYPES =
      EventKeys.TYPES.stream().collect(Collectors.toMap(EventType::key, EventType::code));
  private static final double LARGEST_WHOLE = 0x1p53;

  /**
   * The events up to the first line that is none.
   *
   * @param lineEnds in the chunk, if all of it is events
   * @param trouble what keeps the next line from being an event; null if there is no such line
   */
  record Batch(Chunks.Chunk chunk, List<Event> events, int lineEnds, @Nullable String trouble) {
    /** Where the line begins that follows so many events. Only messages ask, so it parses again. */
    int placeAfter(int count) {
      try (JsonParser parser = JsonText.parser(chunk.bytes(), 0, chunk.length())) {
        for (int i = 0; i < count; i++) {
          parser.nextToken();
          parser.skipChildren();
        }
        return chunk.skipBlank((int) parser.currentLocation().getByteOffset());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static final class NoEvent extends Exception {
    NoEvent(String reason) {
      super(reason);
    }
  }

  private final LogHeader header;
  private final EventDraft draft = new EventDraft();

  /** By type and key: the key that came next last time. Jackson matches a right guess unhashed. */
  private final int[] follows = new int[(EventKeys.TYPES.size() + 1) * EventKeys.COUNT];

  private String source = "";

  private EventDecoder(LogHeader header) {
    this.header = header;
  }

  static Batch decode(Chunks.Chunk chunk, LogHeader header) {
    EventDecoder decoder = new EventDecoder(header);
    List<Event> events = new ArrayList<>(chunk.length() / 128);
    try (JsonParser parser = JsonText.parser(chunk.bytes(), 0, chunk.length())) {
      while (parser.nextToken() != null) {
        events.add(decoder.event(parser));
      }
      return new Batch(chunk, events, parser.currentLocation().getLineNr() - 1, null);
    } catch (NoEvent e) {
      return new Batch(chunk, events, 0, e.getMessage());
    } catch (IOException e) {
      return new Batch(chunk, events, 0, "it is not valid JSON");
    }
  }

  private Event event(JsonParser parser) throws IOException, NoEvent {
    if (!parser.isExpectedStartObjectToken()) {
      throw new NoEvent("it is not a JSON object");
    }
    draft.clear();
    int row = 0;
    int key = 0;
    while (true) {
      int place = row + key;
      key = follows[place];
      if (!parser.nextFieldName(EventKeys.encoded(key))) {
        if (parser.currentToken() == JsonToken.END_OBJECT) {
          return checked();
        }
        key = EventKeys.find(parser.currentName());
        if (key < 0) {
          throw new NoEvent("no event has the key " + parser.currentName());
        }
        follows[place] = key;
      }
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        if (draft.has(key)) {
          throw new NoEvent(EventKeys.name(key) + " is there twice");
        }
        draft.set(key, value(key, parser));
        row = key == EventKeys.TYPE ? (draft.type().code() + 1) * EventKeys.COUNT : row;
      }
    }
  }

  /** A source and a policy are kept aside, and count as 0. */
  private double value(int key, JsonParser parser) throws IOException, NoEvent {
    if (key < EventKeys.TYPE) {
      return number(key, parser);
    } else if (key == EventKeys.POLICY) {
      draft.policy =
          LoggedPolicy.read(JsonText.tree(parser))
              .orElseThrow(() -> new NoEvent("its policy is not valid"));
      return 0;
    } else if (parser.currentToken() != JsonToken.VALUE_STRING) {
      throw new NoEvent(EventKeys.name(key) + " must be text");
    }
    String name = parser.getText();
    if (key == EventKeys.SOURCE) {
      source = name;
      return 0;
    }
    boolean type = key == EventKeys.TYPE;
    int number = type ? TYPES.getOrDefault(name, -1) : header.party(name);
    if (number < 0) {
      throw new NoEvent(
          (type ? "no event has the type " : "the header has no party named ") + name);
    }
    return number;
  }

  private static double number(int key, JsonParser parser) throws IOException, NoEvent {
    JsonToken token = parser.currentToken();
    double value = token.isNumeric() ? parser.getDoubleValue() + 0.0 : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new NoEvent(EventKeys.name(key) + " must be a number");
    }
    if (EventKeys.isWhole(key) && !(Numbers.isWhole(value) && Math.abs(value) < LARGEST_WHOLE)) {
      throw new NoEvent(EventKeys.name(key) + " must be a whole number");
    }
    return value;
  }

  private Event checked() throws NoEvent {
    EventType type = draft.has(EventKeys.TYPE) ? draft.type() : null;
    int missing = type == null ? 1 << EventKeys.TYPE : EventKeys.required(type) & ~draft.given;
    if (type == null || missing != 0) {
      throw new NoEvent("it has no " + firstOf(missing));
    }
    int foreign = draft.given & ~EventKeys.allowed(type);
    if (foreign != 0) {
      throw new NoEvent("an event of type %s has no %s".formatted(type.key(), firstOf(foreign)));
    }
    if (draft.has(EventKeys.SOURCE)) {
      int sender = (int) draft.values[EventKeys.SENDER];
      int receiver = (int) draft.values[EventKeys.RECEIVER];
      boolean upstream = type == EventType.ORDER || type == EventType.ORDER_ARRIVAL;
      draft.link(upstream ? link(sender, receiver) : link(receiver, sender));
    }
    return draft.build();
  }

  private static String firstOf(int keys) {
    return EventKeys.name(Integer.numberOfTrailingZeros(keys));
  }

  private int link(int buyer, int supplier) throws NoEvent {
    Network network = header.network();
    List<Network.Link> links = network.sources(buyer);
    for (int i = 0; i < links.size(); i++) {
      Network.Link link = links.get(i);
      if (link.source().name().equals(source)) {
        if (link.supplier() == supplier) {
          return link.index();
        }
        for (Network.Link input : network.inputs(link)) {
          if (input.supplier() == supplier) {
            return input.index();
          }
        }
      }
    }
    throw new NoEvent(
        "%s has no source %s at %s".formatted(network.name(buyer), source, network.name(supplier)));
  }
}
