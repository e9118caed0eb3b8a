package io.basesurge.input.chain;

import io.basesurge.input.table.Column;
import io.basesurge.input.table.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A scenario made of a table of stages and a table of links.
 *
 * @param text the scenario, in YAML
 * @param notes what was assumed or left out, a sentence each; the text repeats them in comments
 */
public record ImportedChain(String text, int stages, int links, List<String> notes) {
  /** How the text of every import begins. */
  public static final String START = "# Imported from ";

  /** Stages and links, times periods and replications, that a run should not go far beyond. */
  private static final double WORK = 2e7;

  private static final int FEWEST_PERIODS = 500;
  private static final int USUAL_PERIODS = 10_000;
  private static final int USUAL_REPLICATIONS = 20;

  /**
   * Reads the chain, or refuses it with all of its mistakes.
   *
   * @param holdingRate the holding cost per period, as a share of a stage's cumulative cost
   */
  public static ImportedChain of(ChainTables tables, @Nullable Double holdingRate) {
    Chain chain = new Chain(tables.stages(), tables.links());
    checkPeriods(chain);
    Parties parties = new Parties(chain, holdingRate);
    addRemarks(chain, parties);
    List<String> notes = new ArrayList<>(parties.remarks());
    for (Table table : List.of(tables.stages(), tables.links())) {
      table.notes().forEach(note -> notes.add(table.origin() + ": " + note));
    }
    Map<String, Object> scenario = runLength(chain, parties.longestPath());
    scenario.put("parties", parties.all());
    List<String> comments = new ArrayList<>();
    comments.add(
        START.substring(2) + tables.stages().origin() + " and " + tables.links().origin() + ".");
    notes.forEach(note -> comments.add("- " + note));
    comments.add(
        "- Levels that a policy leaves out are optimised. The warm-up covers the longest path, of %s periods."
            .formatted((long) parties.longestPath()));
    return new ImportedChain(
        ScenarioText.of(comments, scenario),
        chain.names.size(),
        tables.links().size(),
        List.copyOf(notes));
  }

  /** Weeks of lead time beside a daily demand would give levels seven times too low. */
  private static void checkPeriods(Chain chain) {
    Map<String, String> columns = new TreeMap<>();
    for (Rows rows : List.of(chain.stages, chain.links)) {
      for (Field field : Field.values()) {
        String name = field != Field.STAGE && rows.has(field) ? rows.column(field).quoted() : "";
        Field.period(name).ifPresent(period -> columns.putIfAbsent(period, name));
      }
    }
    if (columns.size() > 1) {
      throw chain.stages.table.refusal(
          "the columns %s count in periods of different lengths; convert them to one"
              .formatted(String.join(" and ", columns.values())));
    }
  }

  private static void addRemarks(Chain chain, Parties parties) {
    Rows stages = chain.stages;
    parties.remark(Remark.CONTROL, "");
    if (stages.has(Field.COST) || chain.links.has(Field.COST) || chain.links.has(Field.PRICE)) {
      parties.remark(parties.chargesCosts ? Remark.CHARGED : Remark.UNCHARGED, "");
    }
    if (!stages.has(Field.TIME) && chain.links.has(Field.TIME)) {
      parties.remark(Remark.UNTIMED, "");
    }
    if (stages.has(Field.ACCEPTED_WAIT)) {
      parties.remark(Remark.ACCEPTED_WAIT, stages.column(Field.ACCEPTED_WAIT).quoted());
    }
    if (!stages.unused().isEmpty()) {
      parties.remark(Remark.UNUSED_OF_STAGES, Column.listed(stages.unused()));
    }
    if (!chain.links.unused().isEmpty()) {
      parties.remark(Remark.UNUSED_OF_LINKS, Column.listed(chain.links.unused()));
    }
  }

  /** Under base-stock, the opening state is forgotten once goods have come the longest way. */
  private static Map<String, Object> runLength(Chain chain, double longestPath) {
    int size = chain.names.size() + chain.links.table.size();
    double replications = size <= 500 ? USUAL_REPLICATIONS : size <= 5000 ? 10 : 5;
    double warmup = round(Math.max(50, 1.2 * longestPath + 1), 2);
    double affordable = Math.min(USUAL_PERIODS, WORK / size / replications);
    double periods = round(Math.max(Math.max(FEWEST_PERIODS, 2 * longestPath), affordable), 1);
    Map<String, Object> scenario = new LinkedHashMap<>(Map.of("control", "centralized"));
    scenario.put("warmup", warmup);
    scenario.put("periods", periods);
    Parties.put(scenario, "replications", replications == USUAL_REPLICATIONS ? 0 : replications);
    return scenario;
  }

  private static double round(double periods, int digits) {
    return BigDecimal.valueOf(periods)
        .round(new MathContext(digits, RoundingMode.CEILING))
        .setScale(0, RoundingMode.CEILING)
        .doubleValue();
  }
}
