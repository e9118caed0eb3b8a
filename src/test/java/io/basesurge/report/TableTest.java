package io.basesurge.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.log.JsonText;
import io.basesurge.stats.Estimate;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  private record Item(String name, Estimate cost, double share) {}

  private static Table<Item> table() {
    return new Table<>(
            "Costs",
            List.of(
                new Item("=bolt", new Estimate(1234.5, 12), 0.25),
                new Item("nut", Estimate.exact(7), Double.NaN)))
        .text("Item", Item::name)
        .estimate("Cost", Item::cost)
        .number("Share", Item::share);
  }

  @Test
  void textLinesNumbersUpOnTheirIntervals() {
    assertThat(table().plain().lines())
        .containsExactly(
            "",
            "Costs",
            "  Item          Cost   Share",
            "  =bolt   1,235 ± 12    0.25",
            "  nut         7            -");
  }

  @Test
  void turnedItHasARowForEachColumn() {
    assertThat(table().inText(Table.Layout.COLUMNS).plain().lines().skip(2))
        .containsExactly(
            "  Item         =bolt   nut",
            "  Cost    1,235 ± 12     7",
            "  Share    0.25          -");
  }

  @Test
  void textCountsTheRowsThatItLeavesOut() {
    assertThat(table().mostInText(1).plain()).contains("=bolt", "and 1 more").doesNotContain("nut");
  }

  @Test
  void csvHasEveryDigitAndNoFormula() {
    assertThat(table().mostInText(1).csv())
        .isEqualTo("Item,Cost,Share\n'=bolt,1234.5,0.25\nnut,7,\n");
  }

  @Test
  void aPageHasTheWordsAndWhatToSortThemBy() {
    assertThat(JsonText.text(table().json().get("rows"), null))
        .isEqualTo(
            "[[\"=bolt\",[\"1,235 ± 12\",1234.5],[\"0.25\",0.25]],[\"nut\",[\"7\",7],\"-\"]]");
  }

  @Test
  void aDocumentsTextLeavesOutChartsAndEmptyTables() {
    Document document =
        Document.of("Basis.")
            .section("Charts", new LineChart("Stock", "Period", "Units"))
            .section("Nothing", new Table<String>("", List.of()))
            .section("Words", Block.text("Some."))
            .notes(List.of("Mind this."));

    assertThat(document.text()).isEqualTo("Basis.\n\nWords\n  Some.\n\nNotes\n  - Mind this.\n");
  }
}
