package io.basesurge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.api.internal.Wiring;
import io.basesurge.input.ScenarioFile;
import io.basesurge.model.Allocation;
import io.basesurge.model.Control;
import io.basesurge.model.Distribution;
import io.basesurge.model.Input;
import io.basesurge.model.Lots;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
  private static final String HEADER = "stage,cost,lead_time,demand,demand_sd,service_level~";
  private static final String STAGES = HEADER + "frame,40,10,,,~wheel,5,4,,,~bike,30,2,20,6,0.9";
  private static final String LINKS = "from,to,quantity~frame,bike,~wheel,bike,2";

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("chain.yaml");
  }

  private Terminal run(String stages, String links, Object... flags) throws IOException {
    Stream<Object> args =
        Stream.of(
            "import",
            Files.writeString(folder.resolve("stages.csv"), stages.replace('~', '\n')),
            Files.writeString(folder.resolve("links.csv"), links.replace('~', '\n')),
            "--out",
            out());
    return Terminal.run(Stream.concat(args, Stream.of(flags)).toArray());
  }

  private Scenario opened(Terminal terminal) {
    assertThat(terminal.exitCode()).as(terminal.err()).isZero();
    ScenarioFile file = Wiring.of(List.of()).reader().read(out(), List.of());
    assertThat(file.warnings()).isEmpty();
    return file.scenario();
  }

  private Scenario imported(String stages, String links) throws IOException {
    return opened(run(stages, links, "--holding-rate", 0.01));
  }

  private static Party party(Scenario scenario, String name) {
    return scenario.parties().get(scenario.indexOf(name));
  }

  @Test
  void aStageWithSeveralLinksAssemblesAndItsCostsFollowFromTheCumulativeCost() throws IOException {
    Scenario scenario = imported(STAGES, LINKS);
    Party bike = party(scenario, "bike");
    assertThat(bike.regular().inputs())
        .extracting(Input::from, Input::quantity)
        .containsExactly(tuple("frame", 1.0), tuple("wheel", 2.0));
    assertThat(bike.holdingCost()).isCloseTo(0.01 * (30 + 40 + 2 * 5), within(1e-12));
    assertThat(bike.backorderCost()).isCloseTo(0.8 * 0.9 / 0.1, within(1e-12));
    assertThat(bike.demand().baseline()).isEqualTo(new Distribution.Gamma(20, 6));
    assertThat(bike.orderingPolicy().has("level")).isFalse();
    assertThat(party(scenario, party(scenario, "frame").regular().from()).holdsStock()).isFalse();
    assertThat(scenario.control()).isEqualTo(Control.CENTRALIZED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Node;Unit cost (€);Lead time (days);Mean demand per day;Demand std dev;Service level (%)~frame;40,0;10;;;~wheel;5;4;;;~bike;30;2;20;6;90|Child;Parent;Qty~frame;bike;1~WHEEL;bike;2",
        "ID,Name,Added cost,Time,Demand,CV,Service~1,frame,40,10,,,~2,wheel,5,4,,,~3,bike,30,2,20,0.3,90%|Source stage,Target stage,Units~frame,bike,1~wheel,bike,2",
        "Stufe;Kosten;Lieferzeit;Bedarf;Standardabweichung;Servicegrad~frame;40;10;;;~wheel;5;4;;;~bike;30;2;20;6;0,9|Von;Nach;Menge~frame;bike;1~wheel;bike;2",
        LINKS + "|" + STAGES
      })
  void ordinaryHeadersGiveTheSameScenario(String stages, String links) throws IOException {
    assertThat(imported(stages, links).parties().toString())
        .isEqualTo(imported(STAGES, LINKS).parties().toString());
  }

  @Test
  void theHeadersOfWillemsGiveRandomTimesAndWhatIsLeftOutIsSaidTwice() throws IOException {
    Terminal terminal =
        run(
            "Stage Name,stageCost,avgDemand,stdDevDemand,maxServiceTime,serviceLevel,stageTime,stdDev stageTime,stageTime_1,stageTime_%_1,stageTime_2,stageTime_%_2,level"
                + "~P,3,,,,,90,20,70,0.5,110.5,0.5,700~R1,1,5,2,7,0.95,2.3,,,,,,~R2,1,4,0,0,0.95,1,,,,,,",
            "sourceStage,destinationStage~P,R1~P,R2", "--holding-rate", 0.001);
    Scenario scenario = opened(terminal);
    assertThat(party(scenario, "P").regular().leadTime())
        .isEqualTo(
            new Distribution.Discrete(List.of(70.0, 110.0, 111.0), List.of(0.5, 0.25, 0.25)));
    assertThat(party(scenario, "R1").regular().leadTime())
        .isEqualTo(new Distribution.Discrete(List.of(2.0, 3.0), List.of(0.7, 0.3)));
    assertThat(party(scenario, "P").allocation()).isEqualTo(Allocation.PROPORTIONAL);
    assertThat(scenario.warmup()).isGreaterThan(111 + 3);
    assertThat(terminal.err()).containsOnlyOnce("maxServiceTime").contains("stdDev stageTime");
    assertThat(Files.readString(out()))
        .contains("maxServiceTime", "{type: base-stock, level: 700}")
        .doesNotContain("unit_cost");
  }

  @Test
  void anAlternativeIsASourceByItselfAndCostsAreThenCharged() throws IOException {
    Scenario scenario =
        imported(
            STAGES + "~importer,90,0,,,",
            "from,to,quantity,alternative,lead_time,MOQ~frame,bike,,,,~wheel,bike,2,no,3,~importer,bike,,TRUE,1,50");
    Party bike = party(scenario, "bike");
    assertThat(bike.orderingPolicy().type()).isEqualTo("dual-index");
    assertThat(bike.sources())
        .extracting(Source::time, Source::assembles, Source::lots)
        .containsExactly(tuple(2.0, true, Lots.NONE), tuple(1.0, false, new Lots(50, 0, 1)));
    assertThat(bike.regular().assembly().unitCost()).isEqualTo(30);
    assertThat(party(scenario, "importer").regular().assembly().unitCost()).isEqualTo(90);
    assertThat(bike.regular().drawsOn("wheel to bike")).isTrue();
    assertThat(party(scenario, "wheel to bike").regular().time()).isEqualTo(3);
  }

  @Test
  void holdingCostsOfTheStagesNeedNoRate() throws IOException {
    String stages = "stage,holding cost,backorder cost,lead time,demand~a,1,,2,~b,2,19,1,4";
    Party shop = party(opened(run(stages, "from,to~a,b")), "b");
    assertThat(List.of(shop.holdingCost(), shop.backorderCost())).containsExactly(2.0, 19.0);
    assertThat(shop.demand().baseline()).isEqualTo(new Distribution.Poisson(4));
    assertThat(run(STAGES, LINKS).err()).contains("--holding-rate");
  }

  @Test
  void anyNameStaysAName() throws IOException {
    List<String> names =
        List.of(
            "007",
            "null",
            "a: b",
            "#1, big",
            "outside",
            "*x",
            "{y}",
            "1.50",
            "Böe \u001b[2J",
            "sources");
    String stages =
        names.stream()
            .map(n -> '"' + n + "\",1,1,,,~")
            .collect(Collectors.joining("", HEADER, "end,1,1,5,1,0.9"));
    String links =
        names.stream()
            .map(n -> "~\"" + n + "\",end")
            .collect(Collectors.joining("", "from,to", ""));
    assertThat(party(imported(stages, links), "end").suppliers())
        .containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void twoSheetsOfAWorkbookAreKnownByTheirColumns() throws IOException {
    Path file = folder.resolve("chain.xls");
    try (Workbook book = new HSSFWorkbook();
        OutputStream bytes = Files.newOutputStream(file)) {
      for (String table : List.of("A made-up chain", LINKS, STAGES)) {
        Sheet sheet = book.createSheet();
        for (String line : table.split("~", -1)) {
          Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
          String[] cells = line.split(",", -1);
          IntStream.range(0, cells.length).forEach(c -> row.createCell(c).setCellValue(cells[c]));
        }
      }
      book.write(bytes);
    }
    assertThat(
            opened(Terminal.run("import", file, "--out", out(), "--holding-rate", 0.01))
                .parties()
                .toString())
        .isEqualTo(imported(STAGES, LINKS).parties().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|~bike,frame,|links.csv, row 4|cycle: bike to frame (row 4) to bike (row 2)",
        "|~bike,bike,|links.csv, row 4|cycle",
        "|~whel,bike,|links.csv, row 4|did you mean wheel?",
        "|~frame,bike,3|links.csv, row 4|listed twice, first in row 2",
        "|~frame,wheel,0|links.csv, row 4|above 0",
        "~Frame,1,1,,,||stages.csv, row 5|listed twice, first in row 2",
        "~bell,,1,,,|~bell,bike,|stages.csv, row 5|bell has no cost",
        "~bell,1,,,,|~bell,bike,|stages.csv, row 5|bell has no lead time",
        "~bell,-1,1,,,|~bell,bike,|stages.csv, row 5|must be a number from 0",
        "~shop,1,1,5,,0.9|~bike,shop,|stages.csv, row 5|no spread",
        "~shop,1,1,5,1,|~bike,shop,|stages.csv, row 5|no service level",
        "~shop,1,1,5,1,100%|~bike,shop,|stages.csv, row 5|below 100%"
      })
  void aFaultIsRefusedWithItsRowAndSparesAnEarlierFile(
      String stage, String link, String place, String why) throws IOException {
    imported(STAGES, LINKS);
    String earlier = Files.readString(out());
    Terminal terminal =
        run(
            STAGES + (stage == null ? "" : stage),
            LINKS + (link == null ? "" : link),
            "--holding-rate",
            0.01);
    assertThat(terminal.exitCode()).isEqualTo(Main.BAD_INPUT);
    assertThat(terminal.err()).contains(place, why);
    assertThat(out()).hasContent(earlier);
  }

  @Test
  void anAlternativeWithNoTimeBesideOneThatHasItIsRefused() throws IOException {
    String links = "from,to,alternative,time~frame,bike,yes,~wheel,bike,yes,3";
    assertThat(run(STAGES, links, "--holding-rate", 0.01).err()).contains("row 2", "no lead time");
  }

  @Test
  void columnsInDifferentPeriodsAreRefused() throws IOException {
    for (String names :
        List.of(
            "Lead time (weeks),Daily demand,",
            "Lead time (days),Demand (yearly),",
            "Lead time (wks),Demand (per quarter),",
            "Lead time (hours),Demand (p.a.),",
            "Lieferzeit (Tage),Bedarf (pro Jahr),")) {
      String stages = STAGES.replace("lead_time,demand,", names);
      assertThat(run(stages, LINKS, "--holding-rate", 0.01).err()).contains("different lengths");
    }
  }

  @Test
  void twoWordsForOnePeriodAgree() throws IOException {
    String stages = STAGES.replace("lead_time,demand,", "Lead time (wks),Weekly demand,");
    assertThat(run(stages, LINKS, "--holding-rate", 0.01).err()).contains("3 stages and 2 links");
  }

  @Test
  void aFileThatIsNoImportIsNotReplaced() throws IOException {
    Files.writeString(out(), "parties: {}");
    assertThat(run(STAGES, LINKS, "--holding-rate", 0.01).exitCode()).isEqualTo(Main.BAD_INPUT);
    assertThat(out()).hasContent("parties: {}");
  }

  @Test
  void threeSourcesGetALevelEachAndEquallyFastOnesShareTheOrders() throws IOException {
    String stages =
        STAGES.replace("service_level", "service_level,level").replace("0.9", "0.9,70")
            + "~third,9,1,,,";
    String links = "from,to,alternative,time~frame,bike,x,1~wheel,bike,x,2~third,bike,x,";
    assertThat(party(imported(stages, links + "3"), "bike").orderingPolicy().type())
        .isEqualTo("multi-index");
    assertThat(Files.readString(out())).contains("levels: {third: 70}");
    assertThat(party(imported(stages, links + "2"), "bike").orderingPolicy().type())
        .isEqualTo("split");
  }

  @Test
  void theExampleImports() {
    Terminal terminal =
        Terminal.run(
            "import",
            "scenarios/lamp-stages.csv",
            "scenarios/lamp-links.csv",
            "--holding-rate",
            0.001,
            "--out",
            out());
    assertThat(party(opened(terminal), "bulb").gap()).isEqualTo(27);
  }
}
