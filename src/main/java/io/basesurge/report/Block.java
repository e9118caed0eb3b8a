package io.basesurge.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/** A part of a {@link Document}. */
public interface Block {
  /** In the form that the page's script for its kind reads. */
  ObjectNode json();

  /** Its lines in a terminal; none if only a page can show it. */
  default String plain() {
    return "";
  }

  static ObjectNode of(String kind) {
    return Json.object().put("kind", kind);
  }

  /** Words, which a terminal shows as {@code plain}. */
  record Prose(ObjectNode json, String plain) implements Block {}

  static Block heading(String text) {
    return new Prose(of("heading").put("text", text), "\n" + Words.paragraph("", text));
  }

  static Block text(String text) {
    return new Prose(of("text").put("text", text), Words.paragraph("  ", text));
  }

  /** A line to be copied, which is never wrapped. */
  static Block code(String text) {
    return new Prose(of("code").put("text", text), "    " + Words.printable(text) + "\n");
  }

  static Block notes(List<String> notes) {
    return new Prose(
        of("notes").putPOJO("items", notes),
        notes.stream()
            .map(note -> "  - " + Words.paragraph("    ", note).substring(4))
            .collect(Collectors.joining()));
  }

  /** Six significant digits, which is finer than any screen, or null for NaN. */
  static JsonNode number(double value) {
    if (Numbers.isWhole(value) && Math.abs(value) < 1e15) {
      return JsonNodeFactory.instance.numberNode((long) value);
    }
    return Json.number(Numbers.round(value, 6));
  }

  /** Adds a sentence below a chart or a table. */
  static void caption(ObjectNode json, String sentence) {
    json.put("caption", (json.path("caption").asText() + " " + sentence).strip());
  }
}
