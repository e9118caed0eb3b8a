package io.basesurge.report.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.Numbers;
import io.basesurge.report.Words;
import io.basesurge.stats.Estimate;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A row for each of some things, which the reader can sort and filter. */
final class SortableTable<T> implements Block {
  static final int MOST_ROWS = 10_000;

  private final ObjectNode json = Block.of("table");
  private final ArrayNode cells = json.putArray("rows");
  private final List<T> rows;

  SortableTable(String title, List<T> all) {
    rows = all.subList(0, Math.min(all.size(), MOST_ROWS));
    rows.forEach(row -> cells.addArray());
    json.put("title", title);
    if (rows.size() < all.size()) {
      caption(
          "These are the first %s of %s; the CSV output has all."
              .formatted(Words.number(rows.size()), Numbers.count(all.size(), "row")));
    }
  }

  SortableTable<T> text(String name, Function<T, String> cell) {
    return column(name, row -> json.textNode(cell.apply(row)));
  }

  SortableTable<T> estimate(String name, Function<T, Estimate> cell) {
    return number(name, row -> cell.apply(row).mean(), row -> Words.estimate(cell.apply(row)));
  }

  SortableTable<T> number(String name, ToDoubleFunction<T> value) {
    return number(name, value, row -> Words.number(value.applyAsDouble(row)));
  }

  /** A column that sorts by value. Where that is NaN, the words are not asked for. */
  SortableTable<T> number(String name, ToDoubleFunction<T> value, Function<T, String> words) {
    return column(
        name,
        row -> {
          double key = value.applyAsDouble(row);
          return Double.isNaN(key)
              ? json.textNode("-")
              : json.arrayNode().add(words.apply(row)).add(Block.number(key));
        });
  }

  private SortableTable<T> column(String name, Function<T, JsonNode> cell) {
    json.withArray("columns").add(name);
    for (int i = 0; i < rows.size(); i++) {
      ((ArrayNode) cells.get(i)).add(cell.apply(rows.get(i)));
    }
    return this;
  }

  /** What a click on one of the first {@code most} rows opens; its charts share names for x. */
  SortableTable<T> details(int most, Function<T, List<Block>> blocks, List<String> labels) {
    labels.forEach(json.putArray("labels")::add);
    ArrayNode details = json.put("pageSize", 12).putArray("details");
    for (T row : rows.subList(0, Math.min(most, rows.size()))) {
      details.addArray().addAll(blocks.apply(row).stream().map(Block::json).toList());
    }
    return this;
  }

  /** Adds a sentence below the table. */
  SortableTable<T> caption(String sentence) {
    json.put("caption", (json.path("caption").asText() + " " + sentence).strip());
    return this;
  }

  @Override
  public ObjectNode json() {
    return json;
  }
}
