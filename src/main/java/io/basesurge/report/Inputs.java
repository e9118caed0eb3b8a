package io.basesurge.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;

/** A scenario or a study as YAML for the foot of a page, with what is long cut short. */
final class Inputs {
  private static final int MOST_ENTRIES = 40;
  private static final int LONGEST_TEXT = 300;

  private Inputs() {}

  static String text(JsonNode json) {
    return new Dump(DumpSettings.builder().setWidth(110).build()).dumpToString(shortened(json));
  }

  private static Object shortened(JsonNode json) {
    String rest = "and " + Words.number(json.size() - MOST_ENTRIES) + " more";
    if (json.isObject()) {
      Map<String, Object> map = new LinkedHashMap<>();
      json.propertyStream()
          .limit(MOST_ENTRIES)
          .filter(entry -> !entry.getValue().isNull())
          .forEach(entry -> map.put(entry.getKey(), shortened(entry.getValue())));
      if (json.size() > MOST_ENTRIES) {
        map.put("…", rest);
      }
      return map;
    }
    if (json.isArray()) {
      return Stream.concat(
              json.valueStream().limit(MOST_ENTRIES).map(Inputs::shortened),
              json.size() > MOST_ENTRIES ? Stream.of("… " + rest) : Stream.empty())
          .collect(Collectors.toCollection(ArrayList::new));
    }
    if (json.isNumber() || json.isBoolean()) {
      return json.isNumber() ? json.numberValue() : json.booleanValue();
    }
    String text = Words.printable(json.asText());
    return text.codePointCount(0, text.length()) <= LONGEST_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
  }
}
