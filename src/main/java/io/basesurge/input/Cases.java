package io.basesurge.input;

import io.basesurge.model.BadInputException;
import io.basesurge.model.KeyPath;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every combination of a study's axes, made on demand. The last axis changes fastest.
 *
 * @param tree the scenario as written, which need be valid only once the settings are made
 * @param fixed settings that all cases share
 */
record Cases(
    Node tree, List<Setting> fixed, List<Axis> axes, Policies policies, Attachments attachments) {
  static final int MOST = 10_000_000;

  /** The number of cases, or some larger number if it is above {@link #MOST}. */
  int size() {
    return (int)
        axes.stream()
            .mapToLong(axis -> axis.rows().size())
            .reduce(1, (a, b) -> Math.min(a * b, MOST + 1));
  }

  List<KeyPath> keys() {
    return axes.stream().flatMap(axis -> axis.keys().keySet().stream()).toList();
  }

  /** A case's own settings, in the order of the axes. */
  private List<Setting> varied(int index) {
    List<Setting> varied = new ArrayList<>();
    int rest = Objects.checkIndex(index, size());
    for (int i = axes.size() - 1; i >= 0; i--) {
      List<List<Setting>> rows = axes.get(i).rows();
      varied.addAll(0, rows.get(rest % rows.size()));
      rest /= rows.size();
    }
    return varied;
  }

  /** A case's value of each key, as text. */
  List<String> values(int index) {
    Map<KeyPath, String> given = new HashMap<>();
    varied(index).forEach(setting -> given.put(setting.path(), setting.value().toFlow()));
    return keys().stream().map(key -> given.getOrDefault(key, "")).toList();
  }

  /** A map is set before the keys inside it, whichever of the two is varied. */
  ScenarioFile read(int index) {
    List<Setting> varied = varied(index);
    List<Setting> settings = new ArrayList<>();
    List<Setting> inside = new ArrayList<>();
    for (Setting setting : fixed) {
      (varied.stream().anyMatch(map -> setting.path().startsWith(map.path())) ? inside : settings)
          .add(setting);
    }
    varied.addAll(inside);
    varied.sort(Comparator.comparingInt(setting -> setting.path().keys().size()));
    settings.addAll(varied);
    return new ScenarioFile(tree, settings, policies, attachments, new Findings());
  }

  /** The fewest simple cases that try every value: one axis moves while the others stay put. */
  IntStream samples() {
    IntStream.Builder samples = IntStream.builder().add(0);
    int stride = size();
    for (Axis axis : axes) {
      stride /= axis.rows().size();
      for (int row = 1; row < axis.rows().size(); row++) {
        samples.add(row * stride);
      }
    }
    return samples.build();
  }

  /** Reads cases, and notes each different mistake or warning once, with its first case. */
  void check(IntStream indices, Findings findings) {
    Set<String> seen = new HashSet<>();
    for (PrimitiveIterator.OfInt rest = indices.iterator();
        rest.hasNext() && findings.count() < Findings.MOST_SHOWN; ) {
      int index = rest.nextInt();
      try {
        read(index).warnings().stream().filter(seen::add).forEach(findings::warning);
      } catch (BadInputException e) {
        e.lines().filter(seen::add).forEach(line -> findings.mistake(line + label(index)));
      }
    }
  }

  String label(int index) {
    Iterator<String> values = values(index).iterator();
    StringJoiner all = new StringJoiner(", ");
    keys().forEach(key -> all.add(key + "=" + values.next()));
    return keys().isEmpty()
        ? ""
        : " (case " + (index + 1) + ": " + Node.shortened(all.toString()) + ")";
  }

  /** The names of all demand files that any case may read. */
  Stream<Node.Scalar> files() {
    Stream<Setting> settings =
        Stream.concat(
            fixed.stream(),
            axes.stream().flatMap(axis -> axis.rows().stream()).flatMap(List::stream));
    return Stream.concat(
        files(tree, KeyPath.ROOT), settings.flatMap(s -> files(s.value(), s.path())));
  }

  private static Stream<Node.Scalar> files(Node node, KeyPath path) {
    List<String> keys = path.keys();
    if (node instanceof Node.Mapping mapping && keys.size() < 5) {
      return mapping.entries().entrySet().stream()
          .flatMap(e -> files(e.getValue(), path.then(e.getKey())));
    }
    return node instanceof Node.Scalar name
            && keys.size() >= 4
            && keys.get(2).equals("demand")
            && path.last().equals("file")
        ? Stream.of(name)
        : Stream.empty();
  }
}
