package io.basesurge.study.sweep;

import io.basesurge.engine.Engine;
import io.basesurge.input.Study;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Note;
import io.basesurge.study.comparison.Comparer;
import io.basesurge.study.comparison.Comparison;
import io.basesurge.study.comparison.Comparison.Entry;
import io.basesurge.study.comparison.Comparison.Round;
import io.basesurge.study.comparison.Sides;
import io.basesurge.study.comparison.TurningPoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares a study's policies in each of its cases, and lays the outcome out as rows. */
public final class StudySolver implements CaseSolver {
  private final Study study;
  private final Comparer comparer;
  private final Engine engine;
  private final Function<Note, String> words;

  /** Only the method {@code run} uses the engine. */
  public StudySolver(Study study, Comparer comparer, Engine engine, Function<Note, String> words) {
    this.study = study;
    this.comparer = comparer;
    this.engine = engine;
    this.words = words;
  }

  /**
   * Refuses a study whose gaps or policies do not fit one of its cases, before any work is done.
   */
  public static void check(Study study, Comparer comparer) {
    for (int index = 0; index < study.size(); index++) {
      try {
        comparer.check(study, index);
      } catch (BadInputException e) {
        throw new BadInputException(e.getMessage() + study.label(index), e);
      }
    }
  }

  @Override
  public CaseRecord solve(int index) {
    Comparison comparison = comparer.ofCase(study, index, engine);
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (Round round : comparison.rounds()) {
      for (Entry entry : round.entries()) {
        rows.add(ResultRow.of(round, entry, comparison.notes(), words));
      }
    }
    Sides<TurningPoint> points = comparison.turningPoints();
    return new CaseRecord(index, rows, points == null ? Map.of() : row(points), null);
  }

  private static Map<String, @Nullable Object> row(Sides<TurningPoint> points) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    points
        .all()
        .forEach((side, point) -> row.put("turning_point." + side.path(), number(point.gap())));
    points
        .all()
        .forEach(
            (side, point) ->
                row.put("too_close_to_call." + side.path(), "" + point.tooCloseToCall()));
    points.all().forEach((side, point) -> row.put("prefers." + side.path(), point.prefers()));
    points
        .all()
        .forEach((side, point) -> row.put("turns_back." + side.path(), number(point.turnsBack())));
    return row;
  }

  private static @Nullable Double number(@Nullable Integer gap) {
    return gap == null ? null : Double.valueOf(gap);
  }
}
