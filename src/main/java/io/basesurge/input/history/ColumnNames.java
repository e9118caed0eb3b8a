package io.basesurge.input.history;

import static io.basesurge.input.Words.set;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Column;
import io.basesurge.model.PeriodUnit;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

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
          "center centre dc warehouse location site plant store depot branch shop lager werk filiale standort lagerort magasin entrepot almacen tienda magazzino magazijn");
  private static final Set<String> QUANTITY =
      set(
          "quantity qty demand units sales sold orders ordered usage consumption volume shipped shipments issues issued pieces pcs menge anzahl bedarf absatz nachfrage quantite cantidad quantita aantal");
  private static final Set<String> NOT_QUANTITY =
      set(
          "forecast forecasted plan planned budget price cost revenue value amount id no number code date channel rep usd eur gbp returned stock return returns hand inventory balance open backlog received receipts org organization person document cancelled canceled");
  private static final Set<String> VAGUE_QUANTITY = set("value amount count actual actuals y");

  /** Words for a quantity that are also used for money. */
  private static final Set<String> OR_MONEY =
      set("sales orders volume shipments ventas ventes vendite verkauf");

  private static final Set<String> MONEY =
      set(
          "revenue revenues turnover cost costs profit margin usd eur gbp chf dollars umsatz erlos betrag omzet montant importe importo fatturato");
  private static final Set<String> MONEY_DRESSING =
      set("unit net gross total list line each per in item value amount of sales order");
  private static final Pattern PRICE =
      Pattern.compile(
          "price(each|perunit)?$|(preis|prijs)$|^(prix|precio|prezzo|preco)|^(msrp|unitcost)$");
  private static final Pattern COMPOUND_QUANTITY =
      Pattern.compile(
          "(order|ordered|sales|sold|ship|shipped|total|demand)?(quantity|qty|units)(ordered|sold|shipped)?|(bestell|absatz|verkaufs|auftrags|liefer|verbrauchs|bedarfs)menge|stuck(zahl)?");
  private static final Set<String> ADDS_UP =
      set(
          "customer client cliente kunde klant invoice order document line comment comments note notes price cost currency uom");
  private static final Set<String> DESCRIPTION =
      set(
          "description desc bezeichnung beschreibung artikeltext kurztext designation libelle descripcion descrizione descricao omschrijving");
  private static final Set<String> STATUS = set("status state statut estado stato");
  private static final Set<String> WITHIN_PERIOD =
      set(
          "hour hr minute second weekday dow dayofweek hourofday shift stunde uhrzeit wochentag schicht heure hora ora uur");
  private static final Set<String> FORECAST =
      set("forecast forecasted fcst plan planned budget prognose prevision");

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

  /** 0 for a name like SKU or "Part no.", 1 for Product, 2 for "Item name", else -1. */
  static int itemRank(Column column) {
    String key = Cells.key(column.name());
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
  static boolean mayNameItems(Column column) {
    return quantityRank(column) < 0
        && Cells.words(column.name()).stream().noneMatch(NOT_ITEM::contains);
  }

  static boolean isLocation(Column column) {
    return has(column, LOCATION);
  }

  /** Whether the name has one of the words, also in the plural. */
  private static boolean has(Column column, Set<String> words) {
    return Cells.words(column.name()).stream()
        .anyMatch(
            w ->
                words.contains(w)
                    || words.contains(w.replaceFirst("[sen]$", ""))
                    || words.contains(w.replaceFirst("es$", "")));
  }

  /** Whether rows that differ only in such a column, as customers' do, are parts of one demand. */
  static boolean addsUp(Column column) {
    return has(column, ADDS_UP);
  }

  static boolean isDescription(Column column) {
    return has(column, DESCRIPTION)
        || Cells.key(column.name()).matches("name|title")
        || itemRank(column) >= 0;
  }

  static boolean isStatus(Column column) {
    return has(column, STATUS) || Cells.key(column.name()).endsWith("status");
  }

  /** Whether the name is that of a part of a day or a week, such as Hour. */
  static boolean isWithinPeriods(Column column) {
    return WITHIN_PERIOD.contains(Cells.key(column.name()));
  }

  static boolean isForecast(Column column) {
    return has(column, FORECAST);
  }

  static boolean isPrice(String name) {
    return PRICE.matcher(Cells.key(name.replaceAll("[(\\[].*", ""))).find();
  }

  /** "Net revenue" and "Sales ($)" are; "Cost saver" may be an item. */
  static boolean isMoney(Column column) {
    List<String> words = Cells.words(column.name());
    boolean marked =
        words.stream().anyMatch(w -> MONEY.contains(w) || isPrice(w))
            || hasCurrencySign(column)
            || (words.contains("sales") && words.contains("value"));
    return marked
        && words.stream()
            .allMatch(w -> MONEY.contains(w) || isPrice(w) || MONEY_DRESSING.contains(w));
  }

  /** Whether the name is one of a quantity, but could be one of money, as "Sales" could. */
  static boolean mayBeMoney(Column column) {
    return !countsUnits(column)
        && (quantityRank(column) == 1
            || Cells.words(column.name()).stream().anyMatch(OR_MONEY::contains));
  }

  /** Whether the name leaves no doubt that it counts goods, as "Units sold" does. */
  static boolean countsUnits(Column column) {
    return quantityRank(column) == 0 && mentionsUnits(column);
  }

  static boolean mentionsUnits(Column column) {
    return Cells.words(column.name()).stream()
        .anyMatch(w -> isQuantity(w) && !OR_MONEY.contains(w));
  }

  /** Whether the name has words of quantity alone, and none that could name an item. */
  static boolean isOnlyQuantity(Column column) {
    return quantityRank(column) == 0
        && Cells.words(column.name()).stream().allMatch(ColumnNames::isQuantity);
  }

  /** Whether the name is plainly that of another number than demand. */
  static boolean isOtherNumber(Column column) {
    return Cells.words(column.name()).stream().anyMatch(NOT_QUANTITY::contains)
        || addsUp(column)
        || isLocation(column);
  }

  private static boolean isQuantity(String word) {
    return QUANTITY.contains(word) || COMPOUND_QUANTITY.matcher(word).matches();
  }

  /** 0 for a name like "Order qty", 1 for one like Value, else -1. */
  static int quantityRank(Column column) {
    List<String> words = Cells.words(column.name());
    if (words.stream().anyMatch(ColumnNames::isQuantity)
        && words.stream().noneMatch(NOT_QUANTITY::contains)
        && !Cells.key(column.name()).equals("salesorder")
        && !hasCurrencySign(column)) {
      return 0;
    }
    return VAGUE_QUANTITY.contains(Cells.key(column.name())) ? 1 : -1;
  }

  /** Lower for a better name of a period; -1 for any other. */
  static int periodRank(Column column) {
    List<String> words = Cells.words(column.name());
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

  static boolean isYear(Column column) {
    return periodRank(column) == PERIOD.size() - 1;
  }

  static PeriodUnit unit(Column column) {
    return switch (periodRank(column)) {
      case 1 -> PeriodUnit.WEEK;
      case 3 -> PeriodUnit.MONTH;
      case 4 -> PeriodUnit.DAY;
      case 5 -> PeriodUnit.QUARTER;
      default -> PeriodUnit.PERIOD;
    };
  }

  private static boolean hasCurrencySign(Column column) {
    return column.name().chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
  }
}
