package io.basesurge.input.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.basesurge.input.table.Notation;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Numbers;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that would give firm advice on wrong demand, each in several forms. */
class MisreadingsTest {
  private static final HistoryColumns FOUND = new HistoryColumns(null, null, null, null);
  private static final List<Double> NUT = List.of(35.0, 42.0, 38.0, 45.0, 41.0, 37.0, 44.0, 40.0);

  private static Table table(String text) {
    byte[] content = text.replace('~', '\n').getBytes(StandardCharsets.UTF_8);
    return Table.read("h.csv", content, Notation.of(Map.of(), Notation.Dialect.FLAGS));
  }

  private static History read(String text) {
    return History.read(table(text), FOUND);
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count)
        .mapToObj(t -> "~" + row.apply(t))
        .collect(Collectors.joining());
  }

  /**
   * A table of the demand NUT. In the rows, {m} is the month and {q} its demand; {q*2.5} and {q+1}
   * are what they say.
   */
  private static String months(String header, String rows) {
    return header
        + rows(
            NUT.size(),
            t ->
                Pattern.compile("\\{q(?:([*+])([-\\d.]+))?}")
                    .matcher(rows.replace("{m}", "2024-0" + (t + 1)))
                    .replaceAll(
                        at -> {
                          double by = at.group(1) == null ? 0 : Double.parseDouble(at.group(2));
                          return Numbers.rounded(
                              "*".equals(at.group(1)) ? NUT.get(t) * by : NUT.get(t) + by, 9);
                        }));
  }

  private static List<Double> demand(History history, String item) {
    ItemHistory own =
        history.items().stream().filter(i -> i.name().equals(item)).findFirst().orElseThrow();
    assertThat(own.problem()).isNull();
    return own.demand();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Money
        "month,item,Ilosc,Cena,Sales|{m},Nut,{q},9.55,{q*9.55}",
        "month,item,Sales,Stk,Unit price|{m},Nut,{q*18},{q},20",
        "month,item,Sales,Quantity|{m},Nut,{q*2.37},{q}",
        "Monat,Artikel,Bestellmenge,Umsatz|{m},Nut,{q},{q*20}",
        "month,item,Sales,n|{m},Nut,${q*20},{q}",
        // Cancelled rows
        "month,item,Status,qty|{m},Nut,Open,{q}~{m},Bolt,VOID,9",
        "month,item,Statut,qty|{m},Nut,Livrée,{q}~{m},Nut,Annulée,9",
        "month,item,x,qty|{m},Nut,Not cancelled,{q}~{m},Nut,Cancelled by customer,9",
        "month,item,is_canceled,qty|{m},Nut,0,{q}~{m},Nut,1,9",
        "month,item,Storniert,qty|{m},Nut,,{q}~{m},Nut,x,9~{m},Nut,x,-9",
        "month,item,type,qty|{m},Nut,Order,{q}~{m},Nut,Order,9~{m},Nut,Storno,-9",
        // Subtotals
        "month,item,customer,qty|{m},Nut,X,5~{m},Nut,Y,{q+-5}~{m},Nut,,{q}",
        "month,item,customer,qty|{m},Nut,,{q}~{m},Nut,X,{q}",
        "month,item,order,qty|{m},Nut,All orders,{q}~{m},Nut,{q+7000},5~{m},Nut,{q+8000},{q+-5}",
        "month,item,customer,line,qty|{m},Nut,X,a,2~{m},Nut,X,b,3~{m},Nut,X,,5~{m},Nut,Y,a,{q+-5}~{m},Nut,Y,,{q+-5}~{m},Nut,,,{q}",
        // A blank label that is no subtotal
        "month,item,customer,qty|{m},Nut,X,5~{m},Nut,,{q+-5}",
        // Descriptions
        "month,item,description,qty|{m},Nut,Nut M8,5~{m},Nut,Nut returned,{q+-5}",
        // Parts of a period
        "month,item,Shift,qty|{m},Nut,early,5~{m},Nut,late,{q+-5}"
      })
  void theDemandIsFoundAmongOtherNumbers(String header, String rows) {
    History history = read(months(header, rows));
    assertThat(history.items()).hasSize(1);
    assertThat(demand(history, "Nut")).isEqualTo(NUT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "month,item,Sales,Ilosc|{m},Nut,{q*20},{q}|--quantity",
        "month,item,Sales,Qty|{m},Nut,{q*20},{q}|--quantity",
        "month,Sales,Units|{m},{q*20},{q}|--quantity",
        "month,item,Sales,Ilosc,Cena|{m},Nut,{q*20},{q},20|--quantity",
        "month,item,Stav,qty|{m},Nut,ok,{q}~{m},Nut,zruseno,9|--item Stav,item",
        "month,item,Revenue|{m},Nut,{q*20}|--quantity Revenue",
        "month,item,Sales,Price|{m},Nut,{q*9.5},9.5|money",
        "month,item,Sales|{m},Nut,€{q*20}|money",
        "month,item,Kanal,qty|{m},Nut,web,{q}~{m},Nut,Laden,7|--item Kanal,item",
        "month,item,Sklep,qty|{m},Nut,1,{q}~{m},Nut,2,7|--item Sklep,item",
        "month,item,Land,customer,qty|{m},Nut,N,X,{q}~{m},Nut,N,Y,1~{m},Nut,S,X,2~{m},Nut,S,Y,7|--item Land,item",
        "month,item,Warehouses,qty|{m},Nut,N,{q}~{m},Nut,N,1~{m},Nut,S,7|--item Warehouses,item",
        "month,item,qty|{m},Nut,1.2{q}|--decimal",
        "month;item;qty|{m};Nut;9{q}~{m};Oil;1,2{q}|--decimal",
        "month;item;qty|{m};Nut;9{q}~{m};Nut;1,0{q}~{m};Oil;2~{m};Oil;1,2{q}|--decimal",
        "month;item;qty|{m};Nut;9{q}~{m};Nut;1,0{q}~{m};Oil;2,5|--decimal"
      })
  void whereTwoReadingsRemainTheFlagIsNamed(String header, String rows, String remedy) {
    assertThatThrownBy(() -> read(months(header, rows)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "item,measure,Jan-24,Feb-24,Mar-24~Nut,Stück,5,6,7~Nut,Wert,50,60,70|--item measure,item",
        "item,Jan-24,Feb-24,Mar-24,Jan-24,Feb-24,Mar-24~Nut,5,6,7,50,60,70|two series",
        "item,Jan,Jan,Feb,Feb,Mar,Mar~Nut,5,50,6,60,7,70|two series",
        "item,Jan-24,Feb-24,Mar-24~Nut,$5,$6,$7|money"
      })
  void seriesWithAPeriodPerColumnAreNotAddedUpEither(String text, String remedy) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(remedy);
  }

  @Test
  void slowMoversInTwoChannelsAreAskedAboutButTheLinesOfOrdersAddUp() {
    Random random = new Random(1);
    String channels =
        rows(
            800,
            i ->
                random.nextInt(4) > 0
                    ? ""
                    : "P" + i / 40 + "," + (1 + i / 2 % 20) + "," + "NS".charAt(i % 2) + ",1");
    assertThatThrownBy(() -> read("item,week,Zone,qty" + channels))
        .hasMessageContaining("--item Zone,item");
    String lines =
        rows(
            300,
            i ->
                LocalDate.of(2024, 1, 1).plusDays(i / 3)
                    + ",Nut,SO"
                    + i
                    + ",Rep "
                    + random.nextInt(5)
                    + ",C"
                    + random.nextInt(20)
                    + ",2");
    assertThat(demand(read("date,item,Ref,Agent,customer,qty" + lines), "Nut"))
        .hasSize(100)
        .containsOnly(6.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "item,2024-01,2024-02,2024-03,Q1 2024,2024-04,2024,Razem~Nut,5,6,7,18,8,26,26",
        "item,2022,2023,Jan,Feb,Mar,Q1,Apr,H1~Nut,70,80,5,6,7,18,8,26",
        "item,W1,W2,W3,Jan,W4,2024~Nut,5,6,7,18,8,26",
        "item,2024-W02,2024-W03,2024-W04,2024-W05,Jan-24~Nut,5,6,7,8,26",
        "month,Nut,Bolt~Jan-24,5,1~Feb-24,6,1~Mar-24,7,1~Q1 24,18,3~Apr-24,8,1~2024,26,4",
        "item,month,qty~Nut,2024,26~Nut,2024-Q1,18~Nut,2024-01,5~Nut,2024-02,6~Nut,2024-03,7~Nut,2024-04,8",
        "item,week,qty~Nut,1,5~Nut,2,6~Nut,,11~Nut,3,7~Nut,4,8~Nut,,15~Nut,Razem,26",
        "item,week,qty~Nut,1,5~Nut,2,6~Nut,3,7~Nut,4,8~Nut,2024,26"
      })
  void totalsAmongThePeriodsAreLeftOut(String text) {
    assertThat(demand(read(text), "Nut")).containsExactly(5.0, 6.0, 7.0, 8.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "month,Nut,Bolt,Razem|{m},{q},7,{q+7}",
        "month,item,qty|{m},Fasteners,{q+7}~{m},Nut,{q}~{m},Bolt,7",
        "month,item,qty|{m},Nut,{q}~{m},Bolt,7~{m},,{q+7}"
      })
  void anItemThatIsTheSumOfOthersIsLeftOutWhateverItsName(String header, String rows) {
    assertThat(read(months(header, rows)).items())
        .extracting(ItemHistory::name)
        .containsExactly("Bolt", "Nut");
  }

  @Test
  void itemsThatAreMultiplesOfEachOtherAreNoTotals() {
    assertThat(read(months("month,A,B,C", "{m},{q},{q*2},{q*3}")).items()).hasSize(3);
  }

  @Test
  void aLastRowThatSumsAColumnWithNoPeriodsIsLeftOut() {
    assertThat(demand(read(months("demand", "{q}") + "~322"), "demand")).isEqualTo(NUT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,50~2,50~2,2000~3,50~4,50~4,-2000|50 50 50 50",
        "1,50~2,50~2,2000~3,50~3,-1900|50 150 50",
        "1,50~2,2050~3,-1950~4,50|50 100 0 50",
        "1,50~2,50~2,40~3,55~3,-40|50 50 55",
        "1,5~2,9~2,-5|5 4",
        "1,9~20,1~20,-9|9 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0"
      })
  void aReversalComesOffItsOrderAndAReturnOffItsOwnPeriod(String rows, String demand) {
    assertThat(demand(read("week,qty~" + rows), "qty").stream().map(Numbers::exact))
        .containsExactly(demand.split(" ", -1));
  }

  @Test
  void withoutRowsForZerosOnlyALateLaunchShortensALife() {
    String text =
        "item,week,qty"
            + rows(40, t -> "Steady," + (t + 1) + ",5")
            + rows(20, t -> "Launched," + (t + 21) + ",5")
            + "~Slow,9,1~Slow,20,1";
    assertThat(read(text).items())
        .extracting(item -> item.demand().size())
        .containsExactly(20, 40, 40);
    assertThat(demand(read(text + "~Typo,400,1"), "Steady")).hasSize(40);
    assertThat(demand(read(text + "~Steady,41,0~Steady,42,0"), "Slow")).hasSize(12);
  }

  @Test
  void blanksAreZerosInAPivotTableButNotInMonthsStillToCome() {
    History history = read("item,Jan-24,Feb-24,Mar-24,Apr-24,May-24~Nut,5,6,7,8,~Seal,,1,,,");
    assertThat(demand(history, "Seal")).containsExactly(0.0, 1.0, 0.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hour", "Godzina"})
  void anHourIsNoItem(String name) {
    History history =
        read(
            "Year,Month,Day,"
                + name
                + ",North,South"
                + rows(72, h -> "2024,1," + (1 + h / 24) + "," + h % 24 + ",1,2"));
    assertThat(history.items()).extracting(ItemHistory::name).containsExactly("North", "South");
    assertThat(demand(history, "South")).containsExactly(48.0, 48.0, 48.0);
  }

  @Test
  void aTimeOfDayIsNoItemAndHidesNone() {
    assertThat(read("Year,Month,Slot,qty~2024,1,08:00,1~2024,1,09:00,2~2024,2,08:00,4").items())
        .extracting(ItemHistory::demand)
        .containsExactly(List.of(3.0, 4.0));
    assertThat(
            read("date,Ware,qty~2024-01-01 08:01,A,1~2024-01-01 9:12,B,2~2024-01-02 10:44,A,4")
                .items())
        .extracting(ItemHistory::name)
        .containsExactly("A", "B");
  }

  @Test
  void aStatusIsNoItem() {
    assertThat(demand(read(months("month,Typ,qty", "{m},ok,{q}~{m},storniert,9")), "qty"))
        .isEqualTo(NUT);
    assertThat(read(months("month,State,qty", "{m},TX,{q}~{m},CA,9")).items()).hasSize(2);
  }

  @Test
  void aDescriptionIsKnownByItsCellsToo() {
    History history =
        read(
            months("month,item,Opis,qty", "{m},Nut,Nut M8,{q}~{m},Keg,Keg 50 l,4")
                + "~2024-03,Keg,Keg returned,1");
    assertThat(demand(history, "Keg")).contains(5.0);
  }

  @Test
  void aCalendarOf52WeeksHasNoEmptyWeek53() {
    History numbered =
        read("week,qty" + rows(104, t -> "%d-W%02d,5".formatted(2020 + t / 52, 1 + t % 52)));
    assertThat(demand(numbered, "qty")).hasSize(104).containsOnly(5.0);
    assertThat(numbered.periods()).containsSequence("2020-W52", "2021-W01");
    History dated =
        read(
            "week,qty"
                + rows(260, t -> LocalDate.of(2019 + t / 52, 1, 1).plusWeeks(t % 52) + ",5"));
    assertThat(demand(dated, "qty")).hasSize(260).containsOnly(5.0);
  }

  @Test
  void thousandsThatAnItemsOwnCellsShowHoldForLargerItems() {
    History history =
        read(months("month;item;qty", "{m};Nut;9{q}~{m};Bolt;12,0{q}") + "~2024-09;Nut;1,020");
    assertThat(demand(history, "Bolt")).startsWith(12_035.0);
  }

  @Test
  void aTableBesideTheHistoryMakesUpNoZeros() {
    History forecast =
        History.read(table("item,week,Forecast~A,1,5~A,3,7~B,2,1"), FOUND, Subject.FORECAST);
    assertThat(demand(forecast, "A")).containsExactly(5.0, Double.NaN, 7.0);
    assertThat(demand(History.read(table("item,2025-01~A,5"), FOUND, Subject.FORECAST), "A"))
        .containsExactly(5.0);
    for (String text :
        List.of(
            "week,A,B~1,TRUE,no~2,FALSE,yes",
            "item,week,in stock~A,1,1~A,2,0",
            "item,W1,W2~A,true,false")) {
      assertThat(demand(History.read(table(text), FOUND, Subject.IN_STOCK), "A"))
          .containsExactly(0.0, 1.0);
    }
  }
}
