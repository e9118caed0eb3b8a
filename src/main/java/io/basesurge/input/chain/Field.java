package io.basesurge.input.chain;

import io.basesurge.input.Words;
import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Column;
import io.basesurge.input.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a column of stages or links can hold, and what people call it. The first name is ours. */
enum Field {
  STAGE(
      "stage name node party item sku part partno material product component location site facility"
          + " id code stufe knoten artikel nom nombre"),
  FROM(
      "from source origin supplier upstream predecessor child component input part vendor shipfrom"
          + " start src von quelle lieferant komponente de origine origen"),
  TO(
      "to destination target customer downstream successor parent assembly output product buyer"
          + " shipto usedin consumer receiver end dest dst nach ziel kunde baugruppe vers destino"),
  QUANTITY("quantity qty units usage quantityper qtyper multiplier menge anzahl quantite cantidad"),
  ALTERNATIVE("alternative alternate alt isalternative alternativesource"),
  PRICE("price unitprice sellingprice salesprice purchaseprice transferprice preis prix precio"),
  COST(
      "cost unitcost addedcost costadded valueadded addedvalue directcost productioncost"
          + " processingcost transportcost shippingcost freight kosten stuckkosten cout coste costo"),
  TIME(
      "lead_time time lt processingtime processtime productiontime transittime transporttime"
          + " shippingtime replenishmenttime duration lieferzeit durchlaufzeit zeit delai plazo"),
  HOLDING_COST("holding_cost holding unitholdingcost carryingcost storagecost lagerkosten"),
  BACKORDER_COST(
      "backorder_cost backorder backlogcost shortagecost stockoutcost penalty penaltycost"
          + " fehlmengenkosten"),
  LOST_SALE_COST("lost_sale_cost lostsalescost"),
  SERVICE_LEVEL(
      "service_level service serviceleveltarget targetservicelevel servicetarget cycleservicelevel"
          + " csl servicegrad"),
  FILL_RATE("fill_rate fillratetarget targetfillrate"),
  DEMAND(
      "demand demandmean meandemand demandavg avgdemand demandaverage averagedemand expecteddemand"
          + " demandrate mean bedarf nachfrage demande demanda"),
  DEMAND_SD("demand_sd sddemand sd sdofdemand standardabweichung"),
  DEMAND_CV("demand_cv cvdemand cv cvofdemand"),
  ACCEPTED_WAIT("max_service_time maximumservicetime servicetime"),
  LEVEL("level basestock basestocklevel orderuptolevel orderupto"),
  OWNER("owner firm company"),
  CAPACITY("capacity kapazitat"),
  SHARE("share split quota"),
  ORDER_COST("order_cost orderingcost setupcost"),
  MIN_ORDER("min_order moq minimumorder minorderquantity minimumorderquantity minorderqty"),
  ORDER_MULTIPLE("order_multiple multiple packsize lotsize batchsize"),
  REVIEW_PERIOD("review_period reviewinterval");

  /** Those that pass to a source as they are. */
  static final List<Field> TERMS = List.of(ORDER_COST, MIN_ORDER, ORDER_MULTIPLE, REVIEW_PERIOD);

  /** The words for each length of period, without a plural's s. */
  private static final List<List<String>> PERIODS =
      List.of(
          Words.split("hour hourly hr stunde stunden heure hora"),
          Words.split("day daily tag tage tagen jour dia"),
          Words.split("week weekly wk woche wochen semaine semana"),
          Words.split("month monthly mo mth monat monate monaten moi mese"),
          Words.split("quarter quarterly qtr quartal trimestre"),
          Words.split("year yearly yr annual annually annum jahr jahre annee ano"));

  /** "From stage", "Stage cost" and "Demand per day" are from, cost and demand. */
  private static final Set<String> DRESSING =
      Words.set(
          "stage node name id item per in unit units period periods usd eur gbp day days daily"
              + " week weeks weekly month months monthly year years annual");

  private final String names;

  Field(String names) {
    this.names = names;
  }

  private List<String> names() {
    return Words.split(names);
  }

  String key() {
    return names().get(0);
  }

  /** Lower for a header that names this field better; -1 for one that does not. */
  int rank(String header) {
    String bare = header.replaceAll("\\s*[(\\[].*[)\\]]$", "");
    String undressed =
        Cells.words(bare).stream()
            .filter(word -> !DRESSING.contains(word))
            .collect(Collectors.joining());
    List<String> keys = names().stream().map(Cells::key).toList();
    // What stands in brackets may be a unit, or the point, as in "Demand (sd)".
    for (String spelling : List.of(Cells.key(header), Cells.key(bare), undressed)) {
      int rank =
          keys.indexOf(
              spelling.replaceAll("standarddeviation|stddeviation|stddev|stdev|std|sigma", "sd"));
      if (rank >= 0) {
        return rank + (spelling.equals(Cells.key(header)) ? 0 : keys.size());
      }
    }
    return -1;
  }

  /** Whether the whole header is one of the field's names. */
  boolean isNamed(Column column) {
    int rank = rank(column.name());
    return rank >= 0 && rank < names().size();
  }

  boolean isIn(Table table) {
    return !table.columns(c -> rank(c.name()) >= 0).isEmpty();
  }

  /** The length of period that a header names, as "Lead time (weeks)" does. */
  static Optional<String> period(String header) {
    return Cells.words(header.replaceAll("(?i)\\bp\\. ?a\\b", "annum")).stream()
        .map(word -> word.replaceFirst("s$", ""))
        .flatMap(word -> PERIODS.stream().filter(words -> words.contains(word)))
        .map(words -> words.get(0))
        .findFirst();
  }
}
