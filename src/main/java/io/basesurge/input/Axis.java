package io.basesurge.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.input.history.DemandFile;
import io.basesurge.input.table.Column;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.model.KeyPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One direction of a study's grid: a varied key with its values, or a table of cases.
 *
 * @param keys each with the place where it was written
 * @param rows the settings of each step along it; a table's blank cell has none
 */
record Axis(Map<KeyPath, Place> keys, List<List<Setting>> rows) {
  /** Keys whose values are names, even where they look like numbers. */
  private static final Set<String> NAMES =
      Stream.concat(Stream.of("name", "file", "source"), DemandFile.KEYS.stream())
          .collect(Collectors.toSet());

  static Axis varying(String key, Node values) {
    Place place = values.place();
    KeyPath path = Setting.path(key, place);
    List<Node> items = values instanceof Node.Sequence list ? list.items() : List.of(values);
    if (values instanceof Node.Scalar range && range.text().matches("\\d[\\d, ]*\\.\\.[\\d., ]*")) {
      try {
        items =
            Ranges.parse(range.text()).stream()
                .<Node>map(n -> new Node.Scalar(n.toString(), place))
                .toList();
      } catch (BadInputException e) {
        throw place.refusal(path + ": " + e.getMessage());
      }
    } else if (items.isEmpty() || values instanceof Node.Mapping) {
      throw place.refusal(
          path + ": needs a list of values, as in parties.buyer.holding_cost: [1, 2, 4]");
    }
    Set<String> seen = new HashSet<>();
    for (Node item : items) {
      if (!seen.add(item.toFlow())) {
        throw place.refusal(
            "%s: has %s twice; list each value once, with a point for any decimal comma"
                .formatted(path, Node.shortened(item.toFlow())));
      }
    }
    return new Axis(
        Map.of(path, place),
        items.stream().map(item -> List.of(new Setting(path, item, place))).toList());
  }

  /** A table whose columns are key paths. Paths in its cells are relative to {@code file}. */
  static Axis of(Table table, Path file, Node scenario) {
    Path folder = file.resolveSibling("");
    Map<KeyPath, Place> keys = new LinkedHashMap<>();

    for (Column column : table.columns()) {
      Place place = new Place(column.where(), 0, folder);
      KeyPath path = spelled(Setting.path(column.name(), place), scenario);

      if (keys.put(path, place) != null) {
        throw place.refusal(path + ": is there twice; keep one column");
      }
    }
    if (table.size() == 0) {
      throw Place.of(file).refusal("has no cases; give a row for each under the header");
    }
    List<List<Setting>> rows = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      List<Setting> settings = new ArrayList<>();
      Iterator<Column> columns = table.columns().iterator();
      for (Map.Entry<KeyPath, Place> key : keys.entrySet()) {
        Column column = columns.next();
        if (!column.text(row).isEmpty()) {
          Node value = cell(column, row, key.getKey(), new Place(column.where(row), 0, folder));
          settings.add(new Setting(key.getKey(), value, key.getValue()));
        }
      }
      rows.add(settings);
    }
    return new Axis(keys, rows);
  }

  /** In a header, letter case and spaces do not count: each key is spelled as scenarios do. */
  private static KeyPath spelled(KeyPath typed, Node scenario) {
    KeyPath path = KeyPath.ROOT;
    String parent = "";
    for (String key : typed.keys()) {
      Set<String> known =
          scenario.find(path) instanceof Node.Mapping map ? map.entries().keySet() : Set.of();
      List<String> alike = known.stream().filter(name -> plain(name).equals(plain(key))).toList();
      // Parties, sources and the parameters of users' policies have names of the user's choosing.
      boolean chosen =
          Set.of("parties", "sources").contains(parent)
              || (parent.equals("policy") && key.matches("\\p{Ll}\\S*"));
      parent = alike.size() == 1 ? alike.get(0) : chosen ? key : plain(key);
      path = path.then(parent);
    }
    return path;
  }

  private static String plain(String key) {
    return key.toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  private static Node cell(Column column, int row, KeyPath path, Place place) {
    String text = column.text(row);
    if (NAMES.contains(path.last()) || text.matches("-?\\d+")) {
      return new Node.Scalar(text, place);
    }
    return text.startsWith("{") || text.startsWith("[") || text.equals("null")
        ? Yaml.value(text, place)
        : new Node.Scalar(column.value(row), place);
  }

  ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode names = json.putArray("keys");
    keys.keySet().forEach(key -> names.add(key.toString()));
    json.putArray("rows").addAll(rows.stream().map(Settings::toJson).toList());
    return json;
  }

  static Axis stored(JsonNode json, Place place) {
    Map<KeyPath, Place> keys = new LinkedHashMap<>();
    json.path("keys").forEach(key -> keys.put(Setting.path(key.asText(), place), place));
    return new Axis(
        keys, json.path("rows").valueStream().map(row -> Settings.stored(row, place)).toList());
  }
}
