package io.basesurge.input.table;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Keyed;
import io.basesurge.model.Spelling;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about a table, where the table alone does not settle it.
 *
 * @param dialect how the user can say it, for messages
 */
public record Notation(
    @Nullable String sheet,
    @Nullable Decimal decimal,
    @Nullable DateOrder dates,
    @Nullable Charset encoding,
    Dialect dialect) {

  /** For a table that has no settings of its own. */
  public static final Notation NONE = new Notation(null, null, null, null, Dialect.NONE);

  /** The mark before a number's fraction. */
  public enum Decimal implements Keyed {
    POINT,
    COMMA
  }

  /** What comes first in a date such as 03/04/25. */
  public enum DateOrder implements Keyed {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  /** Where settings are given. */
  public enum Dialect {
    FLAGS,
    KEYS,
    NONE;

    /** A setting as the user would type it. */
    public String setting(String name, String value) {
      String shown = value.matches("[\\w.,-]+") ? value : '"' + value + '"';
      return this == FLAGS ? "--" + name + " " + shown : name + ": " + shown;
    }
  }

  /** Reads the settings {@code sheet}, {@code decimal}, {@code dates} and {@code encoding}. */
  public static Notation of(Map<String, String> settings, Dialect dialect) {
    return new Notation(
        settings.get("sheet"),
        choice(settings, "decimal", List.of(Decimal.values()), dialect),
        choice(settings, "dates", List.of(DateOrder.values()), dialect),
        charset(settings.get("encoding"), dialect),
        dialect);
  }

  /** The same, for another sheet. */
  public Notation on(@Nullable String other) {
    return new Notation(other, decimal, dates, encoding, dialect);
  }

  /** The constant that a setting names, as in {@code day-first}; null if it is not set. */
  public static <E extends Enum<E> & Keyed> @Nullable E choice(
      Map<String, String> settings, String name, List<E> choices, Dialect dialect) {
    String typed = settings.get(name);
    if (typed == null) {
      return null;
    }
    for (E choice : choices) {
      if (Cells.key(choice.name()).equals(Cells.key(typed))) {
        return choice;
      }
    }
    List<String> words = choices.stream().map(Keyed::key).toList();
    throw new BadInputException(
        dialect.setting(name, typed) + " is not known; " + Spelling.hint(typed, words));
  }

  private static @Nullable Charset charset(@Nullable String name, Dialect dialect) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          dialect.setting("encoding", String.valueOf(name))
              + " is not known; name one such as windows-1250, windows-1251 or Shift_JIS",
          e);
    }
  }

  /** "add --name a or --name b", or {@code otherwise} where the table has no settings. */
  public String remedy(String name, List<String> values, String otherwise) {
    return dialect == Dialect.NONE
        ? otherwise
        : values.stream()
            .map(value -> dialect.setting(name, value))
            .collect(Collectors.joining(" or ", "add ", ""));
  }
}
