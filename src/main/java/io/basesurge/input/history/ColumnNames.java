package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.model.PeriodUnit;
import java.util.List;
import java.util.Set;

/** What planners call the columns of a demand history. */
final class ColumnNames {
  private static final Set<String> ITEM =
      set(
          "item sku part product article material artikel produkt producto produit articulo ean gtin upc stock series unique");
  private static final Set<String> CODE = set("id no nr num number code key ref nummer");
  private static final Set<String> NOT_ITEM =
      set(
          "customer client invoice order document line comment comments note notes price cost revenue forecast currency unit uom");
  private static final Set<String> LOCATION =
      set(
          "center centre dc warehouse location site plant store depot branch shop lager werk filiale");
  private static final Set<String> QUANTITY =
      set(
          "quantity qty demand units sales sold orders ordered usage consumption volume shipped shipments issues issued pieces pcs menge anzahl bedarf absatz nachfrage quantite cantidad quantita aantal");
  private static final Set<String> NOT_QUANTITY =
      set(
          "forecast forecasted plan planned budget price cost revenue value amount id no number code date channel rep usd eur gbp returned stock return returns hand inventory balance open backlog received receipts org organization person document");
  private static final Set<String> VAGUE_QUANTITY = set("value amount count actual actuals y");

  /** Best first: a table with both dates and months is read by its dates. */
  private static final List<Set<String>> PERIOD =
      List.of(
          set(
              "date datum fecha timestamp datetime ds orderdate invoicedate bestelldatum buchungsdatum"),
          set("week wk woche kw kalenderwoche semaine semana"),
          set("period periode periodo"),
          set("month monat mois mes maand"),
          set("day tag jour dia"),
          set("quarter quartal"),
          set("time t"),
          set("year jahr annee ano fy"));

  private static final Set<String> PERIOD_DRESSING =
      set(
          "id no nr num number index iso fiscal calendar start starting end ending beginning commencing of year sales order");

  private ColumnNames() {}

  private static Set<String> set(String words) {
    return Set.of(words.split(" ", -1));
  }

  /** 0 for a name like SKU or "Part no.", 1 for Product, 2 for "Item name", else -1. */
  static int itemRank(String name) {
    String key = Cells.key(name);
    for (String word : ITEM) {
      String rest = key.startsWith(word) ? key.substring(word.length()) : "?";
      if (CODE.contains(rest) || (rest.isEmpty() && !word.equals("stock"))) {
        return rest.isEmpty() && word.equals("product") ? 1 : 0;
      }
      if (rest.equals("name") || rest.equals("description")) {
        return 2;
      }
    }
    return -1;
  }

  /** Whether a column of this name is not plainly about something else. */
  static boolean mayNameItems(String name) {
    return quantityRank(name) < 0 && Cells.words(name).stream().noneMatch(NOT_ITEM::contains);
  }

  static boolean isLocation(String name) {
    return Cells.words(name).stream().anyMatch(LOCATION::contains);
  }

  /** 0 for a name like "Order qty", 1 for one like Value, else -1. */
  static int quantityRank(String name) {
    List<String> words = Cells.words(name);
    if (words.stream().anyMatch(QUANTITY::contains)
        && words.stream().noneMatch(NOT_QUANTITY::contains)
        && !Cells.key(name).equals("salesorder")
        && name.chars().noneMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)) {
      return 0;
    }
    return VAGUE_QUANTITY.contains(Cells.key(name)) ? 1 : -1;
  }

  /** Lower for a better name of a period; -1 for any other. */
  static int periodRank(String name) {
    List<String> words = Cells.words(name);
    for (int rank = 0; rank < PERIOD.size(); rank++) {
      Set<String> own = PERIOD.get(rank);
      if (words.stream().anyMatch(own::contains)
          && (rank == 0
              || words.stream().allMatch(w -> own.contains(w) || PERIOD_DRESSING.contains(w)))) {
        return rank;
      }
    }
    return -1;
  }

  static boolean isYear(String name) {
    return periodRank(name) == PERIOD.size() - 1;
  }

  static PeriodUnit unit(String name) {
    return switch (periodRank(name)) {
      case 1 -> PeriodUnit.WEEK;
      case 3 -> PeriodUnit.MONTH;
      case 4 -> PeriodUnit.DAY;
      case 5 -> PeriodUnit.QUARTER;
      default -> PeriodUnit.PERIOD;
    };
  }
}
