package io.basesurge.input.table;

import io.basesurge.input.table.Notation.Decimal;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Columns whose numbers share one notation, so that 12,5 in one cell settles 1,234 in another. */
public final class NumberColumns {
  /** Numbers within this factor of each other are of one size. */
  private static final int NEAR = 4;

  private static final int SAMPLE = 200;

  private final Table table;
  private final Memo<Numeral> numerals = new Memo<>(Numeral::of);
  private final Survey all;
  private final @Nullable Decimal mark;

  /** Whether the mark rests only on whole numbers that run up towards 1,000. */
  private boolean guessed;

  /** What some cells show of their notation. */
  private final class Survey {
    final Set<Decimal> proven = EnumSet.noneOf(Decimal.class);
    final DoubleSummaryStatistics wholes = new DoubleSummaryStatistics();

    /** The ambiguous cells, read as thousands. */
    final DoubleSummaryStatistics large = new DoubleSummaryStatistics();

    /** The decimal marks under which they are thousands. */
    final Set<Decimal> thousandsWith = EnumSet.noneOf(Decimal.class);

    /** About the first ambiguous cell. */
    Supplier<BadInputException> refusal = () -> table.refusal("has no ambiguous number");

    Survey(IntStream rows, List<Column> columns) {
      rows.forEach(row -> columns.forEach(column -> add(row, column)));
    }

    private void add(int row, Column column) {
      Numeral numeral = numeral(row, column);
      Decimal proof = numeral.proves();
      if (proof != null) {
        proven.add(proof);
      } else if (numeral.isAmbiguous()) {
        if (large.getCount() == 0) {
          refusal = () -> unsettled(row, column);
        }
        Decimal thousands =
            Math.abs(numeral.withPoint()) > Math.abs(numeral.withComma())
                ? Decimal.POINT
                : Decimal.COMMA;
        thousandsWith.add(thousands);
        large.accept(Math.abs(numeral.with(thousands)));
      } else if (numeral.isNumber() && numeral.value() != 0) {
        wholes.accept(Math.abs(numeral.value()));
      }
    }

    /** Whole numbers that run up to 999 and go on as 1,020 are thousands. */
    boolean runsUp() {
      return wholes.getMax() < 1000 && large.getMin() <= NEAR * wholes.getMax();
    }

    /** Whether 1,234 as a fraction is of the whole numbers' size, as beside 1 and 2. */
    boolean staysSmall() {
      return large.getAverage() / 1000 <= NEAR * wholes.getMax()
          && large.getAverage() / 1000 >= wholes.getAverage() / NEAR / NEAR;
    }
  }

  NumberColumns(Table table, List<Column> columns) {
    this.table = table;
    this.all = new Survey(table.rows(), columns);
    this.mark = settle();
  }

  private @Nullable Decimal settle() {
    if (table.notation().decimal() != null) {
      return table.notation().decimal();
    }
    if (all.large.getCount() == 0 || all.proven.size() == 2) {
      return null;
    }
    if (all.proven.size() == 1) {
      return all.proven.iterator().next();
    }
    if (all.thousandsWith.size() == 2) {
      return null;
    }
    Decimal thousands = all.thousandsWith.iterator().next();
    if (thousands == Decimal.COMMA && table.grid.separator == ',') {
      return all.runsUp() ? null : pointAmongCommas();
    }
    if (all.runsUp() && Set.of(thousands).containsAll(provenElsewhere())) {
      table.grid.notes.add(
          "Numbers such as %s were read as thousands, since the others are whole and below 1000."
              .formatted(thousands == Decimal.POINT ? "1,234" : "1.234"));
      guessed = true;
      return thousands;
    }
    return null;
  }

  /** What the first rows of all columns show, but for periods such as 2025.03. */
  private Set<Decimal> provenElsewhere() {
    List<Column> columns =
        table.columns(c -> !c.text(0).matches("(19|20)\\d\\d\\.\\d\\d?|\\d{1,3}\\.(19|20)\\d\\d"));
    return new Survey(table.rows().limit(SAMPLE), columns).proven;
  }

  /**
   * 1.234 in a comma-separated file is settled by another column, such as prices of 4.50. Failing
   * that, a command line can be asked. A scenario or a study is stored and must keep opening, so it
   * gets a note, unless every fraction among whole numbers happens to have three digits.
   */
  private @Nullable Decimal pointAmongCommas() {
    boolean mixed = all.wholes.getCount() > 0 && all.large.getCount() >= 3 && !all.staysSmall();
    if (provenElsewhere().equals(Set.of(Decimal.POINT)) && !mixed) {
      return Decimal.POINT;
    }
    Notation.Dialect dialect = table.notation().dialect();
    if (dialect == Notation.Dialect.FLAGS || (dialect == Notation.Dialect.KEYS && mixed)) {
      return null;
    }
    table.grid.notes.add(
        "Numbers such as 1.234 were read with a decimal point, since commas part the cells.");
    return Decimal.POINT;
  }

  /**
   * Holds the notation against the cells of each series, such as an item's, since one item may be
   * counted in thousands of pieces and another in fractions of a ton.
   *
   * @throws BadInputException if a series' own whole numbers speak for the other reading, or
   *     thousands rest only on the whole numbers of other series
   */
  public void confirm(int count, IntFunction<Series> allSeries) {
    if (mark == null || table.notation().decimal() != null) {
      return;
    }
    boolean confirmed = !guessed;
    for (int i = 0; i < count; i++) {
      Series series = allSeries.apply(i);
      Survey own = new Survey(series.rows(), series.columns());
      if (own.large.getCount() > 0 && own.wholes.getCount() > 0 && own.proven.isEmpty()) {
        boolean asThousands = own.thousandsWith.contains(mark);
        if (asThousands
            ? guessed && !own.runsUp() && own.staysSmall()
            : own.runsUp() && !own.staysSmall()) {
          throw own.refusal.get();
        }
        confirmed |= own.runsUp();
      }
    }
    if (!confirmed) {
      throw all.refusal.get();
    }
  }

  /** The cells of one item. */
  public record Series(IntStream rows, List<Column> columns) {}

  private Numeral numeral(int row, Column column) {
    String text = column.text(row);
    return column.isStored(row) ? Numeral.exactly(Double.parseDouble(text)) : numerals.apply(text);
  }

  /** Whether the cell is a number that these columns leave open to two readings. */
  boolean isOpen(int row, Column column) {
    return mark == null && numeral(row, column).isAmbiguous();
  }

  /**
   * The number in a cell, or NaN if it is blank or no number.
   *
   * @throws BadInputException if it has two readings and nothing settles which
   */
  public double at(int row, Column column) {
    Numeral numeral = numeral(row, column);
    if (mark != null && (numeral.isAmbiguous() || table.notation().decimal() != null)) {
      return numeral.with(mark);
    }
    if (numeral.isAmbiguous()) {
      throw unsettled(row, column);
    }
    return numeral.value();
  }

  private BadInputException unsettled(int row, Column column) {
    Numeral numeral = numeral(row, column);
    String otherwise = "write it with no thousands separator, or with a fourth decimal";
    return new BadInputException(
        "%s is %s with a decimal point, but %s with a decimal comma; %s"
            .formatted(
                column.cell(row),
                Numbers.exact(numeral.withPoint()),
                Numbers.exact(numeral.withComma()),
                table.notation().remedy("decimal", List.of("point", "comma"), otherwise)));
  }
}
