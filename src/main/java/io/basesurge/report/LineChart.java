package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.Outages;
import io.basesurge.stats.Estimate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Lines or dots over a numbered axis. Axis titles give the units. */
public final class LineChart implements Block {
  public static final int GREY = 7;
  public static final int DOTTED = 2;

  private final ObjectNode json = Block.of("lines");
  private final ArrayNode series = json.putArray("series");

  public LineChart(String title, String x, String y) {
    json.put("title", title).put("x", x).put("y", y);
  }

  /** A new line with a colour and a dash of its own. */
  public Line line(String name) {
    return line(name, series.size(), series.size());
  }

  /** Lines with the same {@code colour} have the same marker too. */
  public Line line(String name, int colour, int dash) {
    return new Line(series.addObject().put("name", name).put("colour", colour).put("dash", dash));
  }

  /** Adds a sentence below the chart. */
  public LineChart caption(String sentence) {
    Block.caption(json, sentence);
    return this;
  }

  /** An upright line with words beside it. */
  public LineChart mark(double x, String words) {
    json.withArray("marks").addArray().add(x).add(words);
    return this;
  }

  /** Shades spans of x; {@code faint} ones are mere background. */
  public LineChart shade(String name, Collection<Outages.Span> spans, boolean faint) {
    ArrayNode list = spans(name, faint);
    spans.stream()
        .sorted(Comparator.comparingInt(Outages.Span::from))
        .forEach(span -> list.addArray().add(span.from()).add(span.to()));
    return this;
  }

  /** Shades these whole x, which rise. */
  public LineChart shadeAt(String name, List<Integer> xs, boolean faint) {
    ArrayNode spans = spans(name, faint);
    for (int i = 0, from = 0; i < xs.size(); i++) {
      if (i == xs.size() - 1 || xs.get(i + 1) > xs.get(i) + 1) {
        spans.addArray().add(xs.get(from)).add(xs.get(i));
        from = i + 1;
      }
    }
    return this;
  }

  private ArrayNode spans(String name, boolean faint) {
    return json.withArray("shades")
        .addObject()
        .put("name", name)
        .put("faint", faint)
        .putArray("spans");
  }

  /** Names for x = 0, 1, 2 and so on. */
  public LineChart labels(List<String> names) {
    json.putPOJO("labels", names);
    return this;
  }

  /** Makes the y axis include zero, and draws a line there. */
  public LineChart withZero() {
    json.put("zero", true);
    return this;
  }

  /** For series over time: the page's full width, thin lines and no markers. */
  public LineChart overTime() {
    json.put("wide", true).put("dense", true);
    return this;
  }

  /** For points that are not in order of x. */
  public LineChart scattered() {
    json.put("scatter", true).put("wide", true);
    return this;
  }

  /** Opens on this part of x, with a slider for the rest. */
  public LineChart window(int from, int to) {
    json.putArray("window").add(from).add(to);
    return this;
  }

  @Override
  public ObjectNode json() {
    return json;
  }

  /** One series. A y of NaN breaks the line. */
  public static final class Line {
    private final ObjectNode json;
    private final ArrayNode points;

    private Line(ObjectNode json) {
      this.json = json;
      points = json.putArray("points");
    }

    public Line point(double x, double y) {
      points.addArray().add(Block.number(x)).add(Block.number(y));
      return this;
    }

    public Line point(double x, Estimate y) {
      return point(x, y, Words.estimate(y), false);
    }

    /** With a whisker, words for its tooltip, and a hollow marker if it is {@code doubtful}. */
    public Line point(double x, Estimate y, String words, boolean doubtful) {
      points
          .addArray()
          .add(Block.number(x))
          .add(Json.number(y.mean()))
          .add(Block.number(y.halfWidth()))
          .add(words)
          .add(doubtful);
      return this;
    }

    /** Adds to the area that is shaded around the line. */
    public Line band(double x, double low, double high) {
      json.withArray("band")
          .addArray()
          .add(Block.number(x))
          .add(Block.number(low))
          .add(Block.number(high));
      return this;
    }

    /** Each value holds until the next. */
    public Line steps() {
      return form("steps");
    }

    /** Small dots that are not joined, for a curve that jumps. */
    public Line dots() {
      return form("dots");
    }

    /** Large markers that are not joined. */
    public Line spot() {
      return form("spot");
    }

    private Line form(String name) {
      json.put("form", name);
      return this;
    }
  }
}
