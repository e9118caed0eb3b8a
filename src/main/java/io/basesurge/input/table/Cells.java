package io.basesurge.input.table;

import io.basesurge.input.Words;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a single cell says. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of("na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "#nv", "?");
  private static final Set<String> TOTALS =
      Words.set(
          "total totals grandtotal subtotal sum summe gesamt gesamtergebnis gesamtsumme totaal"
              + " result overallresult ergebnis zwischensumme soustotal totale totalgeneral suma"
              + " average 合计 合計 итого");
  private static final Set<String> YES =
      Words.set("true t yes y x 1 1.0 1,0 wahr ja j vrai oui verdadero si vero waar sim");
  private static final Set<String> NO =
      Words.set("false f no n 0 0.0 0,0 falsch nein faux non falso onwaar nee nao");
  private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private Cells() {}

  /**
   * Without white space at the ends, no-break and zero-width spaces included, and with plain line
   * ends.
   */
  static String trimmed(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    String trimmed = cell.substring(from, to);
    return trimmed.indexOf('\r') < 0 ? trimmed : trimmed.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  /** In lower case, with full-width letters and special spaces made ordinary, and no accents. */
  public static String folded(String cell) {
    return plain(cell).toLowerCase(Locale.ROOT);
  }

  private static String plain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > 127) {
        return ACCENTS.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKD)).replaceAll("");
      }
    }
    return cell;
  }

  /** Letters and digits alone, by which "Order Qty" equals "order_qty". */
  public static String key(String cell) {
    return NOT_A_WORD.matcher(folded(cell)).replaceAll("");
  }

  /** The words of a name in lower case: "orderQty (pcs)" has order, qty and pcs. */
  public static List<String> words(String cell) {
    return WORD_BREAK
        .splitAsStream(plain(cell))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Empty, or the dash that accounting formats show for nothing. */
  public static boolean isBlank(String cell) {
    return cell.isEmpty() || (cell.length() == 1 && "-–—".contains(cell));
  }

  /** Whether the cell says that its value is unknown, as NA does. */
  public static boolean isMissing(String cell) {
    return MISSING.contains(folded(cell));
  }

  public static boolean isGiven(String cell) {
    return !isBlank(cell) && !isMissing(cell);
  }

  /** Whether the cell says yes or no, as TRUE, 0 and x do. A blank says no. */
  public static Optional<Boolean> truth(String cell) {
    String word = folded(cell);
    return YES.contains(word)
        ? Optional.of(true)
        : isBlank(cell) || NO.contains(word) ? Optional.of(false) : Optional.empty();
  }

  /** Whether the cell is just a word such as Total. */
  public static boolean isTotal(String cell) {
    return !cell.isEmpty() && !Character.isDigit(cell.charAt(0)) && TOTALS.contains(key(cell));
  }

  /** Whether the cell has such a word in it, as "Total 2025" does. */
  public static boolean mentionsTotal(String cell) {
    return isTotal(cell) || words(cell).stream().anyMatch(TOTALS::contains);
  }

  /** The cell in quotes, cut to a length that suits a message. */
  public static String quoted(String cell) {
    return '"'
        + (cell.length() > 60 ? cell.substring(0, 60) + "..." : cell).replace('\n', ' ')
        + '"';
  }
}
