package io.basesurge.input;

import io.basesurge.model.BadInputException;
import io.basesurge.model.InvalidScenarioException;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Keyed;
import io.basesurge.model.Mistake;
import io.basesurge.model.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One map of a file, being read. Every method notes what is wrong and returns a stand-in, so that
 * reading goes on to the next mistake.
 */
final class Section {
  static final int FORMAT = 1;

  private final Node node;
  private final KeyPath path;
  private final Findings findings;
  private final Map<String, Node> entries;

  Section(Node node, KeyPath path, Findings findings) {
    this.node = node;
    this.path = path;
    this.findings = findings;
    entries = new LinkedHashMap<>(node instanceof Node.Mapping map ? map.entries() : Map.of());
    boolean blank =
        node instanceof Node.Absent || (node instanceof Node.Scalar s && s.text().isEmpty());
    if (!blank && !(node instanceof Node.Mapping)) {
      String advice = node.describe().contains(":") ? ", with a space after each colon" : "";
      report(
          new Mistake(
              KeyPath.ROOT,
              "is " + node.describe() + ", but must be a map of key: value" + advice));
      findings.markUnread(path);
    }
  }

  Place place() {
    return node.place();
  }

  Findings findings() {
    return findings;
  }

  Set<String> keys() {
    return entries.keySet();
  }

  Map<String, Node> entries() {
    return entries;
  }

  /** Refuses a newer format at once, since none of its other keys can be judged. */
  void checkFormat() {
    int format = whole("format", FORMAT);
    if (format > FORMAT) {
      throw placeOf(KeyPath.of("format"))
          .refusal(
              "format: is %s, but this version of Basesurge reads format %s; use a newer version"
                  .formatted(format, FORMAT));
    } else if (format < 1) {
      refuse("format", "is " + format + ", but must be " + FORMAT);
    }
  }

  /** Refuses all other keys. A misspelt key is then read as the one that it resembles. */
  Section allow(List<String> known) {
    return allow(known, "is not a known key");
  }

  Section allow(List<String> known, String complaint) {
    for (String key : List.copyOf(entries.keySet())) {
      if (!known.contains(key)) {
        String before = key.replaceFirst("(?s)[:=].*", "");
        boolean glued = !before.equals(key) && known.contains(before);
        String hint = glued ? "write " + before + ": and then a space" : Spelling.hint(key, known);
        refuse(key, complaint + "; " + hint);
        Node value = entries.remove(key);
        if (glued) {
          skip(before);
        } else {
          Spelling.nearest(key, known).ifPresent(meant -> entries.putIfAbsent(meant, value));
        }
      }
    }
    return this;
  }

  @Nullable Node get(String key) {
    Node value = entries.get(key);
    return value instanceof Node.Absent ? null : value;
  }

  boolean has(String key) {
    return get(key) != null;
  }

  void require(String key, String example) {
    if (!has(key)) {
      refuse(key, "is missing; add it, such as " + key + ": " + example);
    }
  }

  /** Refuses those of the keys that are there. */
  void refuseAny(Collection<String> keys, String message) {
    keys.stream().filter(this::has).forEach(key -> refuse(key, message));
  }

  /** Notes that a key's value cannot be used. */
  void refuse(String key, String message) {
    report(new Mistake(KeyPath.of(key), message));
    skip(key);
  }

  /** Silences further mistakes under a key. */
  void skip(String key) {
    findings.markUnread(path.then(key));
  }

  boolean isUnread(String key) {
    return findings.isUnread(path.then(key));
  }

  /** Notes a mistake whose path starts at this section. */
  void report(Mistake mistake) {
    findings.mistake(placeOf(mistake.path()), path.then(mistake.path()), mistake.message());
  }

  void warn(String message) {
    findings.warning(place(), path, message);
  }

  void warn(String key, String message) {
    findings.warning(placeOf(KeyPath.of(key)), path.then(key), message);
  }

  /** Where a key was written; for one that was not, the nearest key above it. */
  Place placeOf(KeyPath relative) {
    Node at = new Node.Mapping(entries, node.place());
    for (String key : relative.keys()) {
      Node child = at.child(key);
      if (child == null) {
        break;
      }
      at = child;
    }
    return at.place();
  }

  /** Calls a constructor of the model, which holds the rules, and notes its mistakes. */
  <T> Optional<T> build(Supplier<T> constructor) {
    return build(constructor, path -> path);
  }

  /** The same, where the model's keys are not those that the user wrote. */
  <T> Optional<T> build(Supplier<T> constructor, UnaryOperator<KeyPath> written) {
    try {
      return Optional.of(constructor.get());
    } catch (InvalidScenarioException e) {
      e.mistakes().forEach(m -> report(new Mistake(written.apply(m.path()), m.message())));
      return Optional.empty();
    }
  }

  /** Takes a step that may refuse a key's value, and notes the refusal at that key. */
  <T> Optional<T> attempt(String key, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException e) {
      e.lines().forEach(line -> report(new Mistake(KeyPath.of(key), line)));
      return Optional.empty();
    }
  }

  Section section(String key) {
    return new Section(
        entries.getOrDefault(key, new Node.Absent(place())), path.then(key), findings);
  }

  /** A list's items. A single value counts as a list of one. */
  List<Node> items(String key) {
    Node value = get(key);
    if (value == null) {
      return List.of();
    }
    return value instanceof Node.Sequence list ? list.items() : List.of(value);
  }

  List<Section> sections(String key) {
    List<Node> items = items(key);
    return IntStream.range(0, items.size())
        .mapToObj(i -> new Section(items.get(i), path.then(key, Integer.toString(i + 1)), findings))
        .toList();
  }

  /** The text, or null if it is absent or refused. */
  @Nullable String text(String key) {
    Node value = get(key);
    if (value != null && !(value instanceof Node.Scalar)) {
      refuse(key, "is " + value.describe() + ", but must be text; put it in quotes");
    }
    return value instanceof Node.Scalar scalar ? scalar.text() : null;
  }

  String text(String key, String fallback) {
    return Objects.requireNonNullElse(text(key), fallback);
  }

  /** The file that the section names, if that and all these keys beside it can be read. */
  Optional<Attachments.Use> file(List<String> keys) {
    Map<String, String> given = new HashMap<>();
    keys.forEach(key -> given.computeIfAbsent(key, this::text));
    return get("file") instanceof Node.Scalar name && keys.stream().noneMatch(this::isUnread)
        ? Optional.of(new Attachments.Use(name, given))
        : Optional.empty();
  }

  List<String> texts(String key) {
    List<String> texts = new ArrayList<>();
    for (Node item : items(key)) {
      if (item instanceof Node.Scalar scalar) {
        texts.add(scalar.text());
      } else {
        refuse(key, "holds " + item.describe() + ", but must be a list of names");
      }
    }
    return texts;
  }

  /** One of the choices, whatever its case or spelling; null if it is absent or refused. */
  @Nullable String word(String key, List<String> choices) {
    String typed = text(key, "");
    String choice = Words.match(typed, choices);
    Node value = get(key);
    if (choice == null && value != null) {
      refuse(key, "cannot be " + value.describe() + "; " + Spelling.hint(typed, choices));
    }
    return choice;
  }

  <E extends Enum<E> & Keyed> E word(String key, E fallback) {
    return word(key, List.of(fallback.getDeclaringClass().getEnumConstants()), fallback);
  }

  <E extends Enum<E> & Keyed> E word(String key, List<E> choices, E fallback) {
    List<String> words = choices.stream().map(Keyed::key).toList();
    String word = word(key, words);
    return word == null ? fallback : choices.get(words.indexOf(word));
  }

  boolean isTrue(String key) {
    return "true".equals(word(key, List.of("true", "false")));
  }

  /** The number, or null if it is absent or refused. */
  @Nullable Double number(String key) {
    String digits = digits(key);
    return digits == null ? null : Double.parseDouble(digits) + 0.0;
  }

  double number(String key, double fallback) {
    return Objects.requireNonNullElse(number(key), fallback);
  }

  private @Nullable String digits(String key) {
    Node value = get(key);
    String digits = value == null ? null : Numerals.plain(value);
    if (value != null && digits == null) {
      refuse(key, Numerals.complaint(value));
    }
    return digits;
  }

  int whole(String key, int fallback) {
    return (int) whole(key, fallback, Integer.MAX_VALUE);
  }

  long whole(String key, long fallback, long largest) {
    String digits = digits(key);
    if (digits == null) {
      return fallback;
    }
    BigDecimal value = new BigDecimal(digits);
    if (digits.matches("[1-9]\\d{0,2}\\.\\d00")) {
      refuse(
          key,
          "is %s, where the point may mark decimals or thousands; write %s or %s"
              .formatted(
                  digits, value.stripTrailingZeros().toPlainString(), digits.replace(".", "")));
    } else if (value.stripTrailingZeros().scale() > 0) {
      refuse(key, "is " + digits + ", but must be a whole number");
    } else if (value.compareTo(BigDecimal.valueOf(largest)) > 0
        || value.compareTo(BigDecimal.valueOf(-largest - 1)) < 0) {
      refuse(key, "is " + digits + ", which is out of range; its size may be at most " + largest);
    } else {
      return value.longValueExact();
    }
    return fallback;
  }

  List<Double> numbers(String key) {
    List<Double> numbers = new ArrayList<>();
    for (Node item : items(key)) {
      String digits = Numerals.plain(item);
      if (digits == null) {
        KeyPath at = path.then(key, Integer.toString(numbers.size() + 1));
        findings.mistake(item.place(), at, Numerals.complaint(item));
      }
      numbers.add(digits == null ? Double.NaN : Double.parseDouble(digits) + 0.0);
    }
    if (numbers.contains(Double.NaN)) {
      skip(key);
    }
    return numbers;
  }
}
