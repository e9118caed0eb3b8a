package io.basesurge.input;

import io.basesurge.model.KeyPath;
import io.basesurge.model.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One change to a scenario's tree, as {@code --set} makes it.
 *
 * @param place where the path was written
 */
record Setting(KeyPath path, Node value, Place place) {
  /** The key that a bare word stands for, as in {@code policy: base-stock}. */
  private static final Map<String, String> SHORT_FORMS =
      Map.of("policy", "type", "pricing", "rule");

  Setting(KeyPath path, Node value) {
    this(path, value, value.place());
  }

  Setting(String path, Node value) {
    this(path(path, value.place()), value);
  }

  static Setting of(String flag) {
    Place place = Place.flag("--set " + Node.shortened(flag));
    boolean quoted = false;
    for (int i = 0; i < flag.length(); i++) {
      quoted ^= flag.charAt(i) == '"';
      if (!quoted && flag.charAt(i) == '=') {
        return new Setting(
            path(flag.substring(0, i), place), Yaml.value(flag.substring(i + 1), place));
      }
    }
    throw place.refusal(
        quoted
            ? "has a quote that is not closed"
            : "must be KEY=VALUE, such as parties.buyer.holding_cost=2");
  }

  /** Reads what {@link KeyPath#toString} writes. */
  static KeyPath path(String text, Place place) {
    List<String> keys = new ArrayList<>();
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i <= text.length(); i++) {
      if (i < text.length() && (quoted || text.charAt(i) != '.')) {
        quoted ^= text.charAt(i) == '"';
        continue;
      }
      String key = text.substring(start, i).strip();
      start = i + 1;
      if (key.length() >= 2 && key.startsWith("\"") && key.endsWith("\"") && !quoted) {
        keys.add(key.substring(1, key.length() - 1).replace("\"\"", "\""));
      } else if (key.isEmpty() || key.contains("\"")) {
        throw place.refusal(
            "%s is not a key path; join keys with dots, and put a name with a dot in double quotes, such as parties.\"Acme Inc.\".price"
                .formatted(text.isBlank() ? "an empty key" : Node.shortened(text)));
      } else {
        keys.add(key);
      }
    }
    if (keys.size() > Yaml.NESTING) {
      throw place.refusal("is nested deeper than the limit of " + Yaml.NESTING + " levels");
    }
    return new KeyPath(keys);
  }

  /** Whether the path matches these keys, where * stands for any name. */
  boolean isAt(String... pattern) {
    List<String> keys = path.keys();
    return keys.size() == pattern.length
        && IntStream.range(0, pattern.length)
            .allMatch(i -> pattern[i].equals("*") || pattern[i].equals(keys.get(i)));
  }

  /** A copy of the tree with this change. All that lies off the path is shared. */
  Node applyTo(Node root) {
    return apply(root, 0);
  }

  private Node apply(@Nullable Node node, int depth) {
    if (depth == path.keys().size()) {
      return value;
    }
    String key = path.keys().get(depth);
    boolean removes = value instanceof Node.Absent && depth == path.keys().size() - 1;
    if (node instanceof Node.Sequence list) {
      return applyToList(list, key, depth, removes);
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    if (node instanceof Node.Mapping mapping) {
      entries.putAll(mapping.entries());
    } else if (node instanceof Node.Scalar word && !word.text().isEmpty()) {
      String above = path.keys().get(depth - 1);
      if (depth == 3 && SHORT_FORMS.containsKey(above)) {
        entries.put(SHORT_FORMS.get(above), word);
      } else if (depth == 3 || !above.equals("lead_time")) {
        throw place.refusal(
            path.first(depth) + " is " + word.describe() + ", and has no keys; set it as a whole");
      }
    }
    if (removes && entries.containsKey(key)) {
      entries.remove(key);
    } else if (removes && (isAt("parties", "*") || isAt("parties", "*", "sources", "*"))) {
      throw place.refusal(
          "there is no " + key + " to remove; " + Spelling.hint(key, entries.keySet()));
    } else {
      // A null for a key that is not there stays, so that a misspelt key is still refused.
      entries.put(key, apply(entries.get(key), depth + 1));
    }
    return new Node.Mapping(entries, node == null ? place : node.place());
  }

  private Node applyToList(Node.Sequence list, String key, int depth, boolean removes) {
    List<Node> items = new ArrayList<>(list.items());
    Node item = list.child(key);
    if (item == null && (removes || !key.equals(Integer.toString(items.size() + 1)))) {
      throw place.refusal(
          "%s is a list of %s, with no item %s; give an item's number, counted from 1, or set the whole list"
              .formatted(path.first(depth), items.size(), key));
    }
    if (item == null) {
      items.add(apply(null, depth + 1));
    } else if (removes) {
      items.remove(Integer.parseInt(key) - 1);
    } else {
      items.set(Integer.parseInt(key) - 1, apply(item, depth + 1));
    }
    return new Node.Sequence(items, list.place());
  }
}
