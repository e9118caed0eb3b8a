package io.basesurge.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.log.JsonTrees;
import io.basesurge.stats.Estimate;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** The pieces that all JSON output shares. */
public final class Json {
  /** The version of the output's fields. */
  public static final int FORMAT = 1;

  private Json() {}

  /** The top of a command's output. */
  public static ObjectNode document() {
    return JsonNodeFactory.instance.objectNode().put("format", FORMAT);
  }

  /** A number, or null for NaN. */
  public static JsonNode number(double value) {
    return Double.isFinite(value)
        ? JsonNodeFactory.instance.numberNode(value + 0.0)
        : JsonNodeFactory.instance.nullNode();
  }

  public static ObjectNode estimate(Estimate estimate) {
    ObjectNode node = JsonNodeFactory.instance.objectNode();
    node.set("mean", number(estimate.mean()));
    node.set("half_width", number(estimate.halfWidth()));
    return node;
  }

  /** Indented, and ending with a line break. */
  public static String text(JsonNode node) {
    StringWriter text = new StringWriter();
    JsonFactory factory =
        JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      JsonTrees.write(node, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }
}
