package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.stats.Estimate;
import java.util.List;
import java.util.function.Function;

/** Horizontal bars with their 95% intervals: a group for each of some things. */
public final class BarChart<T> implements Block {
  private final ObjectNode json = Block.of("bars");
  private final List<T> rows;

  public BarChart(String title, String axis, List<T> rows, Function<T, String> name) {
    this.rows = rows;
    json.put("title", title).put("x", axis);
    rows.stream().map(name).forEach(json.putArray("rows")::add);
  }

  public BarChart<T> series(String name, Function<T, Estimate> figure) {
    ArrayNode values = json.withArray("series").addObject().put("name", name).putArray("values");
    for (T row : rows) {
      Estimate value = figure.apply(row);
      values
          .addArray()
          .add(Block.number(value.mean()))
          .add(Block.number(value.halfWidth()))
          .add(Words.estimate(value));
    }
    return this;
  }

  public BarChart<T> caption(String text) {
    json.put("caption", text);
    return this;
  }

  @Override
  public ObjectNode json() {
    return json;
  }
}
