package io.basesurge.log;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.event.Detail;
import io.basesurge.event.Details;
import io.basesurge.event.Event;
import io.basesurge.event.EventType;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Streams;
import io.basesurge.policy.Policies;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes events as JSON, one to a line. Numbers keep every bit. */
public final class EventEncoder implements Closeable {
  private static final List<SerializableString> TYPES =
      encoded(Stream.of(EventType.values()).map(EventType::key));
  private static final int REMEMBERED = 256;

  private final long[] recentBits = new long[REMEMBERED];
  private final @Nullable SerializableString[] recentDigits = new SerializableString[REMEMBERED];
  private final JsonGenerator json;
  private final Policies policies;
  private final List<SerializableString> parties;
  private final List<SerializableString> sources;
  private final Details details = new Fields();

  public EventEncoder(OutputStream out, Network network, Policies policies) throws IOException {
    json = JsonText.FACTORY.createGenerator(out);
    this.policies = policies;
    parties = encoded(network.scenario().parties().stream().map(Party::name));
    sources = encoded(network.links().stream().map(link -> link.source().name()));
  }

  private static List<SerializableString> encoded(Stream<String> names) {
    return names.<SerializableString>map(SerializedString::new).toList();
  }

  public void write(Event event) throws IOException {
    json.writeStartObject();
    key(EventKeys.NUMBER);
    json.writeNumber(event.number());
    key(EventKeys.PERIOD);
    json.writeNumber(event.period());
    key(EventKeys.TYPE);
    json.writeString(TYPES.get(event.type().code()));
    party(EventKeys.SENDER, event.sender());
    party(EventKeys.RECEIVER, event.receiver());
    key(EventKeys.CAUSE);
    if (event.cause() == Event.UNCAUSED) {
      json.writeNull();
    } else {
      json.writeNumber(event.cause());
    }
    try {
      event.describe(details);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  /** Writes a header, a footer or a failure, and passes it on to the stream. */
  void write(JsonNode line) throws IOException {
    JsonText.write(line, json);
    json.writeRaw('\n');
    flush();
  }

  void flush() throws IOException {
    json.flush();
  }

  private void key(int key) throws IOException {
    json.writeFieldName(EventKeys.encoded(key));
  }

  private void party(int field, int party) throws IOException {
    key(field);
    if (party == Network.OUTSIDE) {
      json.writeNull();
    } else {
      json.writeString(parties.get(party));
    }
  }

  @Override
  public void close() throws IOException {
    json.close();
  }

  /** Most numbers come back within a few events, as a price, a zero or an order's quantity. */
  private SerializableString digits(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int slot = (int) Streams.mix(bits) & (REMEMBERED - 1);
    SerializableString digits = recentDigits[slot];
    if (digits == null || recentBits[slot] != bits) {
      digits = new SerializedString(NumberOutput.toString(value, true));
      recentDigits[slot] = digits;
      recentBits[slot] = bits;
    }
    return digits;
  }

  private final class Fields implements Details {
    @Override
    public void link(int link) {
      try {
        key(EventKeys.SOURCE);
        json.writeString(sources.get(link));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void whole(Detail detail, long value) {
      try {
        key(detail.slot());
        json.writeNumber(value);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void real(Detail detail, double value) {
      try {
        if (!Double.isNaN(value)) {
          key(detail.slot());
          json.writeRawValue(digits(value + 0.0));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void policy(PolicySpec policy) {
      try {
        key(EventKeys.POLICY);
        JsonText.write(ScenarioWriter.policyJson(policy, policies), json);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
