package io.basesurge.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.cli.Terminal;
import io.basesurge.report.ComparisonDocument;
import io.basesurge.report.Document;
import io.basesurge.report.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.w3c.dom.Element;

/** Each kind of page in Chromium: what is drawn, an interaction, a clean console and no request. */
@Tag("slow")
class PagesInBrowserTest {
  private static final String BASE = "scenarios/base-case.yaml";
  private static final String UNITS = "scenarios/whole-units.yaml";
  private static final String CLOSURE = "scenarios/port-closure.yaml";

  @TempDir static Path scratch;
  private static Browser browser;

  @TempDir Path folder;
  private Path opened;

  /** Not before all tests, so that each of them counts as skipped where there is no browser. */
  @BeforeEach
  void startTheOneBrowser() {
    if (browser == null) {
      browser = Browser.start(scratch);
    }
  }

  @AfterAll
  static void stopIt() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void theConsoleIsCleanAndOnlyThePageWasRequested() {
    if (opened != null) {
      assertThat(browser.complaints()).isEmpty();
      assertThat(browser.requests()).containsExactly(opened.toUri().toString());
    }
  }

  private Written open(Written page) {
    browser.open(page.file());
    opened = page.file();
    return page;
  }

  private static List<String> column(WebElement table, int place) {
    return browser.texts(table, ":scope > .scroll td:nth-child(" + place + ")");
  }

  @Test
  void aRunShowsItsNetworkProfitsAndShadedOutage() {
    open(Written.byRun(folder, CLOSURE, "replications=5"));

    assertThat(browser.find("#finding").getText()).contains("The chain earns", "±", "outage");
    assertThat(browser.find("#command").getText()).startsWith("basesurge run " + CLOSURE);
    assertThat(browser.drawn("Who supplies whom")).contains("buyer", "regular", "lead time 3");
    assertThat(browser.drawn("Profit per party")).contains("Whole chain", Document.PROFIT);
    assertThat(browser.drawn("Variability of orders")).contains("buyer → expedited");
    assertThat(browser.drawn("Orders of buyer")).contains("Outage of regular", "Units per period");
    String band = "path[fill='#e69f00'][fill-opacity='0.25']";
    assertThat(browser.texts(browser.block("Net stock of buyer"), band)).hasSize(1);
    assertThat(browser.hover("Orders of buyer"))
        .hasSize(4)
        .anyMatch(line -> line.matches("Period: 1[56]\\d"))
        .anyMatch(line -> line.startsWith("Orders to regular: "));
  }

  /** Depot d supplies the 44 shops d-1 to d-44, and only depot 7 is ever short. */
  @Test
  void theMapOfTwoThousandPartiesColoursFindsAndZooms() throws IOException {
    StringBuilder yaml = new StringBuilder("warmup: 2\nperiods: 3\nparties:\n  plant: {}\n");
    String party =
        "  %s: {%s, sources: {%s: {lead_time: 0}}, policy: {type: base-stock, level: %s}}\n";
    for (int depot = 1; depot <= 45; depot++) {
      yaml.append(
          party.formatted("depot" + depot, "holding_cost: 1", "plant", depot == 7 ? -44 : 100));
      for (int shop = 1; shop <= 44; shop++) {
        yaml.append(
            party.formatted(
                "shop" + depot + "-" + shop,
                "demand: {distribution: constant, value: 1}",
                "depot" + depot,
                1));
      }
    }
    open(Written.byRun(folder, Files.writeString(folder.resolve("wide.yaml"), yaml)));
    WebElement map = browser.block("The whole network");
    String darkest = "rect[fill='#6b2504']";

    assertThat(browser.texts(map, "rect[data-party]")).hasSize(2026);
    assertThat(browser.texts(map, darkest))
        .hasSize(44)
        .allMatch(title -> title.startsWith("depot"));
    browser.find("figure select").sendKeys("Fill rate");
    assertThat(browser.texts(map, darkest))
        .hasSize(45)
        .allMatch(title -> title.matches("(?s)(depot7\n|shop7-).*"));
    assertThat(browser.texts(map, "g[display=none] text")).contains("depot45");

    browser.find("figure input[type=search]").sendKeys("depot45");
    assertThat(browser.texts(map, "g[display=inline] text[fill-opacity='1']"))
        .hasSize(46)
        .contains("plant", "shop45-44");
    browser.click(map, "rect[data-party]", "depot45\nFill rate: 1");
    browser.click(map, ".detail button", "plant");
    assertThat(browser.find(".detail").getText()).startsWith("plant: makes to order");
  }

  @Test
  void anOptimumFitsANarrowWindow() {
    open(Written.by(folder, "optimize", UNITS));
    try {
      browser.resize(500);

      assertThat(browser.drawn("Profit per party")).contains("Whole chain");
      assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
          .isEqualTo(true);
    } finally {
      browser.resize(1200);
    }
  }

  /** The paper's base case: the chain turns at a gap of 3. */
  @Test
  void aComparisonMarksTheTurningPointAndItsLegendHidesALine() {
    open(Written.by(folder, "compare", BASE, "--gaps", "2..4"));
    String title = "Profit of the whole chain";
    String line = "path[stroke='#d55e00']";
    int drawn = browser.texts(browser.block(title), line).size();

    assertThat(browser.drawn(title)).contains("turns at 3", "dual-index", ComparisonDocument.GAP);
    browser.click(browser.block(title), "svg text", "base-surge");
    browser.resize(1200);
    assertThat(browser.texts(browser.block(title), line)).hasSizeLessThan(drawn);
  }

  @Test
  void aSweepOverControlGivesThePapersFirstFigure() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
            scenario: '%s'
            policies: [dual-index, base-surge]
            gaps: 1..3
            vary: {control: [decentralized, centralized]}
            """
                .formatted(Path.of(UNITS).toAbsolutePath()));
    open(Written.by(folder, "sweep", study, "--out", folder.resolve("out")));

    for (String side : List.of("buyer", "the whole chain", "regular", "expedited")) {
      assertThat(browser.drawn("Profit of " + side))
          .contains("dual-index, decentralized", "base-surge, centralized", Document.PROFIT);
    }
    assertThat(browser.hover("Orders to regular"))
        .hasSize(5)
        .startsWith(ComparisonDocument.GAP + ": 2");
  }

  @Test
  void aNegotiationDrawsBothBestResponsesAndSavesThem() throws Exception {
    open(Written.by(folder, "negotiate", BASE, "--tick", 0.25, "--game", "regular-leads"));

    // A dot for each price of the other supplier, from its cost to 15, and the legend's.
    WebElement curves = browser.block("Best responses");
    assertThat(browser.texts(curves, "path[fill='#0072b2']")).hasSize((15 - 2) * 4 + 1 + 1);
    assertThat(browser.texts(curves, "path[fill='#d55e00']")).hasSize((15 - 1) * 4 + 1 + 1);
    assertThat(svg(browser.save("Best responses", "best-responses.svg")).getTextContent())
        .contains("Best responses", "Price of regular (money per unit)", "regular-leads");
  }

  private static Element svg(Path file) throws Exception {
    Element root =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    assertThat(root.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    return root;
  }

  @Test
  void adviceSortsByNumberAndOpensAnItem() throws IOException {
    StringBuilder history = new StringBuilder("week,</script><b>,=1+1,{a|b}\n");
    SplittableRandom random = new SplittableRandom(8);
    for (int week = 1; week <= 40; week++) {
      history.append(
          "%s,%s,%s,0\n".formatted(week, random.nextInt(80, 120), random.nextInt(7, 12)));
    }
    Path file = Files.writeString(folder.resolve("history.csv"), history);
    open(Written.by(folder, "advise", file, "--scenario", "scenarios/advise.yaml"));
    WebElement table = browser.block("Advice by item");

    browser.click(table, "th button", "Mean demand a week");
    assertThat(column(table, 1)).containsExactly("{a|b}", "=1+1", "</script><b>");
    browser.click(table, "td button", "=1+1");
    assertThat(browser.drawn("Demand for =1+1")).contains("Fitted mean", "Units a week");
    assertThat(browser.drawn("Backtest of =1+1")).contains("local alone, fixed level");
    browser.click(table, "td button", "{a|b}");
    assertThat(browser.find(".detail").getText()).contains("{a|b}: no advice");
  }

  @Test
  void theReplaySliderShowsAPeriodsStateShipmentsAndMessages() {
    Path log = folder.resolve("run.jsonl");
    Terminal.run("run", CLOSURE, "--engine", "direct", "--set", "replications=1", "--log", log);
    open(Written.by(folder, "replay", log, "--period", 120));
    String picture = "Stock and goods in transit (units)";

    assertThat(browser.drawn(picture)).contains("buyer").doesNotContain("in an outage");
    assertThat(column(browser.block("Goods in transit"), 7).get(0)).contains("due in 123");
    browser.find("input[type=range]").sendKeys(Keys.ARROW_RIGHT);

    assertThat(browser.drawn(picture)).contains("in an outage");
    assertThat(column(browser.block("Messages"), 2)).contains("an outage begins at regular");
    JsonNode state = Terminal.run("replay", log, "--period", 121, "--format", "json").json();
    assertThat(column(browser.block("Parties"), 4).get(0))
        .isEqualTo(Words.number(state.at("/parties/buyer/on_order").asDouble()));
  }

  @Test
  void namesAppearAsTypedInLabelsTooltipsAndSavedCharts() throws Exception {
    Path scenario =
        Files.writeString(
            folder.resolve("odd.yaml"),
            """
            name: "</title><!--<b>&amp; %s"
            periods: 30
            warmup: 0
            parties:
              "</script><b>":
                demand: {distribution: poisson, mean: 10}
                holding_cost: 1
                backorder_cost: 10
                sources: {"{a|b}": {lead_time: 2, from: "=1+1"}, "{c}": {lead_time: 0, from: __proto__}}
                policy: {type: dual-index, expedited_level: 12, regular_level: 32}
              "=1+1": {}
              "bell\\a": {}
              __proto__: {}
            """);
    open(Written.byRun(folder, scenario));

    assertThat(browser.find("h1").getText()).isEqualTo("Simulation: </title><!--<b>&amp; %s");
    assertThat(browser.find("#finding").getText()).contains("; </script><b> loses");
    assertThat(browser.drawn("Profit per party")).contains("</script><b>", "=1+1", "__proto__");
    assertThat(browser.drawn("Who supplies whom")).contains("</script><b>", "{a|b}: lead time 2");
    assertThat(browser.drawn("Orders of </script><b>"))
        .contains("Orders to {a|b}", "Orders to {c}");
    assertThat(browser.hover("Variability of orders").get(0)).startsWith("</script><b> → {");
    assertThat(browser.texts(browser.find("body"), "b")).isEmpty();
    assertThat(svg(browser.save("Profit per party", "profit-per-party.svg")).getTextContent())
        .contains("</script><b>");
  }
}
