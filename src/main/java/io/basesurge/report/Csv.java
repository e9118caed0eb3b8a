package io.basesurge.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.basesurge.model.PolicySpec;
import io.basesurge.stats.Estimate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Rows of CSV in which numbers keep every digit and text stays text in a spreadsheet or a terminal.
 */
public final class Csv {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;
  private static final String FORMULA_STARTS = "=+-@\t\n";

  /** A terminal would obey these. */
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\t\n]]");

  private final StringBuilder text = new StringBuilder();

  public Csv row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Null and NaN are empty cells, and an {@link Estimate} is two: its mean and half-width. */
  public Csv row(List<? extends @Nullable Object> cells) {
    boolean first = true;
    for (Object cell : cells) {
      if (cell instanceof Estimate estimate) {
        print(estimate.mean(), first);
        print(estimate.halfWidth(), false);
      } else {
        print(cell, first);
      }
      first = false;
    }
    text.append('\n');
    return this;
  }

  private void print(@Nullable Object cell, boolean first) {
    try {
      FORMAT.print(cell(cell), text, first);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable String cell(@Nullable Object cell) {
    if (cell instanceof Double number) {
      if (number == PolicySpec.NONE) {
        return "none";
      }
      // Jackson's digits are the shortest on every Java version, which Double.toString's are not.
      return Double.isFinite(number)
          ? new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros().toPlainString()
          : null;
    }
    if (cell == null || cell instanceof Number) {
      return cell == null ? null : cell.toString();
    }
    String words = CONTROLS.matcher(cell.toString()).replaceAll(" ");
    String start = words.stripLeading();
    boolean formula = isFormula(words) || isFormula(start);
    return words.isEmpty() ? null : formula ? "'" + words : words;
  }

  private static boolean isFormula(String words) {
    return !words.isEmpty() && FORMULA_STARTS.indexOf(words.charAt(0)) >= 0;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
