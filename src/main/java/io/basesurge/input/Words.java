package io.basesurge.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fixed words of a file, which may be typed in any case and in British spelling. */
public final class Words {
  private static final Map<String, String> SYNONYMS =
      Map.of("yes", "true", "on", "true", "no", "false", "off", "false");

  private Words() {}

  /** Words with spaces between them, as tables of names are written in the source. */
  public static List<String> split(String words) {
    return List.of(words.split(" ", -1));
  }

  public static Set<String> set(String words) {
    return Set.copyOf(split(words));
  }

  static @Nullable String match(String typed, List<String> choices) {
    if (choices.contains(typed)) {
      return typed;
    }
    String wanted = comparable(typed);
    return choices.stream().filter(c -> comparable(c).equals(wanted)).findFirst().orElse(null);
  }

  private static String comparable(String word) {
    String bare = word.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "").replace("ise", "ize");
    return SYNONYMS.getOrDefault(bare, bare);
  }
}
