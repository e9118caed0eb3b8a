package io.basesurge.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.input.history.DemandFile;
import io.basesurge.input.table.Table;
import io.basesurge.model.PeriodUnit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The demand files that a scenario names, each read once however many cases use it. */
final class Attachments {
  /** By the names that the scenario gives them. */
  private final Map<String, byte[]> carried;

  private final Map<Path, byte[]> read;
  private final Map<Request, DemandFile> demands;
  private final Map<Request, PeriodColumn> columns;
  private final PeriodUnit period;

  private record Request(String file, Map<String, String> keys, PeriodUnit period) {}

  private Attachments(Map<String, byte[]> carried) {
    this.carried = carried;
    read = new ConcurrentHashMap<>();
    demands = new ConcurrentHashMap<>();
    columns = new ConcurrentHashMap<>();
    period = PeriodUnit.PERIOD;
  }

  private Attachments(Attachments same, PeriodUnit period) {
    carried = same.carried;
    read = same.read;
    demands = same.demands;
    columns = same.columns;
    this.period = period;
  }

  /** The same files, whose dated rows add up to this period. */
  Attachments in(PeriodUnit unit) {
    return new Attachments(this, unit);
  }

  static Attachments onDisk() {
    return new Attachments(Map.of());
  }

  static Attachments carried(JsonNode files, Place place) {
    Map<String, byte[]> carried = new HashMap<>();
    try {
      files
          .properties()
          .forEach(
              file ->
                  carried.put(file.getKey(), Base64.getDecoder().decode(file.getValue().asText())));
    } catch (IllegalArgumentException e) {
      throw place.refusal("files: a demand file is damaged");
    }
    return new Attachments(carried);
  }

  DemandFile demand(Node.Scalar name, Map<String, String> keys) {
    return demands.computeIfAbsent(
        new Request(origin(name), keys, period),
        request -> DemandFile.read(request.file(), bytes(name), keys, period));
  }

  PeriodColumn column(Node.Scalar name, Map<String, String> keys) {
    return columns.computeIfAbsent(
        new Request(origin(name), keys, period),
        request -> PeriodColumn.read(request.file(), bytes(name), keys));
  }

  private static String origin(Node.Scalar name) {
    return name.place().folder() == null
        ? name.text()
        : name.place().resolve(name.text()).toString();
  }

  private byte[] bytes(Node.Scalar name) {
    byte[] bytes = carried.get(name.text());
    return bytes != null
        ? bytes
        : read.computeIfAbsent(
            name.place().resolve(name.text()), file -> Text.bytes(file, Table.LIMIT_IN_MEGABYTES));
  }

  /** The named files, as {@link #carried} reads them. */
  ObjectNode toJson(Stream<Node.Scalar> names) {
    Map<String, byte[]> files = new TreeMap<>();
    // A name that leads nowhere has been replaced by a setting, or its cases are refused anyway.
    names
        .filter(
            name ->
                carried.containsKey(name.text()) || Files.exists(name.place().resolve(name.text())))
        .forEach(
            name -> {
              byte[] other = files.put(name.text(), bytes(name));
              if (other != null && !Arrays.equals(other, bytes(name))) {
                throw name.place()
                    .refusal(name.text() + " names two different files in this study; rename one");
              }
            });
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    files.forEach((name, bytes) -> json.put(name, Base64.getEncoder().encodeToString(bytes)));
    return json;
  }
}
