package io.basesurge.report;

import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Words notes. The words for an enum of kinds are in the resource {@code notes/ENUM.properties}, a
 * line for each kind, where braces stand for the note's values:
 *
 * <ul>
 *   <li>{@code {0}}: the first value. A fraction has five digits, and a list names its first five.
 *   <li>{@code {0:3}}: a number to three digits; {@code {0:millions}}: "2.41 million"; {@code
 *       {0:#period}}: "1 period", "1,000 periods".
 *   <li>{@code {0:commas}}, {@code {0:and}}: a whole list, joined by the one or the other.
 *   <li>{@code {0?yes|no}}: words chosen by a truth value; they may hold other values.
 * </ul>
 */
public final class Notes {
  private static final Pattern EITHER =
      Pattern.compile("\\{(\\d)\\?([^|]*)\\|((?:[^{}]|\\{[^}]*})*)}");
  private static final Pattern VALUE = Pattern.compile("\\{(\\d):?([^}]*)}");
  private static final int NAMES_SHOWN = 5;

  private Notes() {}

  /** A sentence for each note, and none twice. */
  public static List<String> words(List<Note> notes) {
    return notes.stream().map(Notes::words).distinct().toList();
  }

  public static String words(Note note) {
    Function<MatchResult, Object> value = at -> note.values().get(Integer.parseInt(at.group(1)));
    String chosen =
        EITHER
            .matcher(template(note.kind()))
            .replaceAll(
                at -> Matcher.quoteReplacement(at.group(value.apply(at).equals(true) ? 2 : 3)));
    return VALUE
        .matcher(chosen)
        .replaceAll(at -> Matcher.quoteReplacement(words(value.apply(at), at.group(2))));
  }

  public static @Nullable String wordsOrNull(@Nullable Note note) {
    return note == null ? null : words(note);
  }

  static String template(Note.Kind kind) {
    String name = "io.basesurge.report.notes." + kind.getClass().getSimpleName();
    return ResourceBundle.getBundle(name, Locale.ROOT).getString(kind.name());
  }

  private static String words(Object value, String style) {
    if (value instanceof Note note) {
      return words(note);
    } else if (value instanceof List<?> list) {
      boolean cut = style.isEmpty() && list.size() > NAMES_SHOWN;
      return list.stream()
          .limit(cut ? NAMES_SHOWN : list.size())
          .map(item -> words(item, ""))
          .collect(
              Collectors.joining(
                  style.equals("and") ? " and " : ", ", "", cut ? " and others" : ""));
    } else if (value instanceof Number count && style.startsWith("#")) {
      return Numbers.count(count.longValue(), style.substring(1));
    } else if (value instanceof Number count && style.equals("millions")) {
      return Numbers.millions(count.doubleValue());
    } else if (value instanceof Double number) {
      return Numbers.rounded(number, style.isEmpty() ? 5 : Integer.parseInt(style));
    }
    return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
  }
}
