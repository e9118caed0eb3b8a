package io.basesurge.study.sweep;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.log.JsonText;
import io.basesurge.model.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What became of one case, as it is stored and sent.
 *
 * @param index counted from 0
 * @param results a row per gap and policy, each by column; a cell is a Double, a String or null
 * @param turningPoints by column; empty unless the study is over gaps
 * @param failure why there are no results, or null
 * @param version of Basesurge, that worked it out
 */
public record CaseRecord(
    int index,
    List<Map<String, @Nullable Object>> results,
    Map<String, @Nullable Object> turningPoints,
    @Nullable String failure,
    String version) {

  /** A record by this version. */
  public CaseRecord(
      int index,
      List<Map<String, @Nullable Object>> results,
      Map<String, @Nullable Object> turningPoints,
      @Nullable String failure) {
    this(index, results, turningPoints, failure, Version.current());
  }

  public static CaseRecord failed(int index, String reason) {
    return new CaseRecord(index, List.of(), Map.of(), reason);
  }

  /** One line of JSON. The columns are named once, since the names outweigh the figures. */
  public byte[] toBytes() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("index", index);
    if (failure != null) {
      return JsonText.bytes(json.put("failure", failure).put("version", version));
    }
    Columns columns = new Columns();
    results.forEach(row -> columns.include(row.keySet()));
    json.putPOJO("columns", columns.names());
    ArrayNode rows = json.putArray("results");
    for (Map<String, @Nullable Object> row : results) {
      rows.addPOJO(columns.names().stream().map(row::get).toList());
    }
    json.putPOJO("turning_points", turningPoints);
    return JsonText.bytes(json.put("version", version));
  }

  /** A record's index, and whether it failed. */
  record Head(int index, boolean failed) {
    /** Reads only the first two fields of what {@link #toBytes} wrote. */
    static Head of(byte[] bytes) throws IOException {
      try (JsonParser json = JsonText.parser(bytes, 0, bytes.length)) {
        json.nextToken();
        json.nextFieldName();
        return new Head(json.nextIntValue(-1), "failure".equals(json.nextFieldName()));
      }
    }
  }

  /** Reads what {@link #toBytes} wrote. */
  public static CaseRecord of(byte[] bytes) {
    return of(bytes, Version.current());
  }

  /** A record that names no version is by {@code founder}, the one that began its folder. */
  static CaseRecord of(byte[] bytes, String founder) {
    JsonNode json = JsonText.tree(bytes);
    List<Map<String, @Nullable Object>> results = new ArrayList<>();
    for (JsonNode cells : json.path("results")) {
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      for (int i = 0; i < cells.size(); i++) {
        row.put(json.path("columns").path(i).asText(), cell(cells.get(i)));
      }
      results.add(row);
    }
    Map<String, @Nullable Object> points = new LinkedHashMap<>();
    json.path("turning_points")
        .properties()
        .forEach(p -> points.put(p.getKey(), cell(p.getValue())));
    return new CaseRecord(
        json.required("index").asInt(),
        results,
        points,
        json.path("failure").textValue(),
        json.path("version").asText(founder));
  }

  private static @Nullable Object cell(JsonNode node) {
    return node.isNumber() ? Double.valueOf(node.doubleValue()) : node.textValue();
  }
}
