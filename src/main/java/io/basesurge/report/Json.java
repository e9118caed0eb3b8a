package io.basesurge.report;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import io.basesurge.log.JsonText;
import io.basesurge.model.KeyPath;
import io.basesurge.study.comparison.Sides;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The pieces that all JSON output shares. {@link JsonText} says what a tree may hold. */
public final class Json {
  /** The version of the output's fields. */
  public static final int FORMAT = 1;

  /** JSON escapes only the controls below these. */
  private static final Pattern CONTROLS = Pattern.compile("[\\x7F-\\x9F]");

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** The top of a command's output. */
  public static ObjectNode document() {
    return object().put("format", FORMAT);
  }

  /** A number, or null for NaN. */
  public static JsonNode number(double value) {
    return JsonNodeFactory.instance.pojoNode(value);
  }

  /** Under {@code chain}, {@code parties} and, if there are any, {@code owners}. */
  static <T> ObjectNode sides(Sides<T> sides, Function<T, ? extends @Nullable Object> value) {
    ObjectNode json = object();
    sides.all().forEach((side, each) -> put(json, side.path(), value.apply(each)));
    return json;
  }

  /** Puts a value at a path, making the objects on the way. */
  public static void put(ObjectNode json, KeyPath path, @Nullable Object value) {
    ObjectNode at = json;
    int last = path.keys().size() - 1;
    for (String key : path.keys().subList(0, last)) {
      at = at.withObjectProperty(key);
    }
    at.putPOJO(path.keys().get(last), value);
  }

  /** A number as it is, and anything else as text. */
  static @Nullable Object cell(JsonNode value) {
    if (value instanceof POJONode plain) {
      return plain.getPojo();
    } else if (value.isMissingNode() || value.isNull()) {
      return null;
    }
    return value.isNumber()
        ? value.numberValue()
        : value.isTextual() ? value.asText() : JsonText.line(value);
  }

  /** Indented, and ending with a line break. */
  public static String text(JsonNode node) {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    String text =
        JsonText.text(
            node,
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
    return printable(text) + "\n";
  }

  /** The same JSON, with nothing in it that a terminal would obey. */
  public static String printable(String json) {
    return CONTROLS
        .matcher(json)
        .replaceAll(at -> "\\\\u%04X".formatted((int) at.group().charAt(0)));
  }
}
