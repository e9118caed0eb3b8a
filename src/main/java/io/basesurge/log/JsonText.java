package io.basesurge.log;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import io.basesurge.stats.Estimate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON, with the same digits on every Java version and without an ObjectMapper,
 * which takes a fifth of a second to start.
 */
public final class JsonText {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(JsonFactory.Feature.CHARSET_DETECTION)

          // A whole demand file is one string.
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private JsonText() {}

  public static String line(JsonNode tree) {
    return text(tree, null);
  }

  public static String text(JsonNode tree, @Nullable PrettyPrinter layout) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(tree, json.setPrettyPrinter(layout));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public static byte[] bytes(JsonNode tree) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      write(tree, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Writes a tree, which may hold plain values by {@code putPOJO}: maps, lists, text, and numbers,
   * of which NaN is null, like a missing node. A record is an object, so its components' names are
   * part of the output.
   */
  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof POJONode plain) {
      write(plain.getPojo(), json);
    } else if (value instanceof ObjectNode object) {
      writeFields(object.properties(), json);
    } else if (value instanceof JsonNode node && !node.isArray()) {
      json.writeObject(
          node.isNumber()
              ? node.numberValue()
              : node.isBoolean()
                  ? (Object) node.asBoolean()
                  : node.isNull() || node.isMissingNode() ? null : node.asText());
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      writeFields(map.entrySet(), json);
    } else if (value instanceof Estimate estimate) {
      write(
          NODES
              .objectNode()
              .putPOJO("mean", estimate.mean())
              .putPOJO("half_width", estimate.halfWidth()),
          json);
    } else if (value instanceof Record record) {
      write(components(record), json);
    } else if (value instanceof Double number) {
      json.writeObject(Double.isFinite(number) ? (Object) (number + 0.0) : null);
    } else {
      json.writeObject(value);
    }
  }

  private static void writeFields(Set<? extends Map.Entry<?, ?>> fields, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    for (Map.Entry<?, ?> field : fields) {
      json.writeFieldName(field.getKey().toString());
      write(field.getValue(), json);
    }
    json.writeEndObject();
  }

  private static ObjectNode components(Record record) throws IOException {
    ObjectNode object = NODES.objectNode();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        object.putPOJO(component.getName(), component.getAccessor().invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
    return object;
  }

  public static JsonParser parser(byte[] bytes, int from, int to) throws IOException {
    return FACTORY.createParser(bytes, from, to - from);
  }

  /** A missing node if the bytes are not one whole JSON value. */
  public static JsonNode tree(byte[] bytes) {
    return tree(bytes, 0, bytes.length);
  }

  static JsonNode tree(byte[] bytes, int from, int to) {
    try (JsonParser parser = parser(bytes, from, to)) {
      JsonNode tree = parser.nextToken() == null ? NODES.missingNode() : tree(parser);
      return parser.nextToken() == null ? tree : NODES.missingNode();
    } catch (IOException e) {
      return NODES.missingNode();
    }
  }

  /** The value at the parser's present token. */
  static JsonNode tree(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        ObjectNode object = NODES.objectNode();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
          parser.nextToken();
          if (object.replace(key, tree(parser)) != null) {
            throw new JsonParseException(parser, key + " is there twice");
          }
        }
        yield object;
      }
      case START_ARRAY -> {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          array.add(tree(parser));
        }
        yield array;
      }
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? NODES.numberNode(parser.getDoubleValue())
              : NODES.numberNode(parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      case VALUE_NULL -> NODES.nullNode();
      default -> NODES.textNode(parser.getText());
    };
  }
}
