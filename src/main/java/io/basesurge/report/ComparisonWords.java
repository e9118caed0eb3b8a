package io.basesurge.report;

import io.basesurge.model.Party;
import io.basesurge.model.Source;
import io.basesurge.optimize.exact.OptimalType;
import io.basesurge.policy.Policies;
import io.basesurge.study.comparison.Comparison;
import io.basesurge.study.comparison.Comparison.Entry;
import io.basesurge.study.comparison.Comparison.Round;
import io.basesurge.study.comparison.Comparison.TurningPoints;
import io.basesurge.study.comparison.Preference;
import io.basesurge.study.comparison.Sides;
import io.basesurge.study.comparison.TurningPoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a comparison shows, in sentences that claim no more than its intervals support. */
public final class ComparisonWords {
  private static final int MOST_PARTIES = 6;

  private ComparisonWords() {}

  /** Which policy the buyer prefers, and which the chain; over gaps, where each turns. */
  public static String summary(Comparison comparison) {
    TurningPoints points = comparison.turningPoints();
    String party = comparison.party();
    if (points != null) {
      return "Of the gaps compared, the chain %s; %s %s."
          .formatted(
              turn(points.chain()),
              party,
              turn(Objects.requireNonNull(points.parties().get(party))));
    }
    return comparison.rounds().stream()
        .map(round -> summary(round, party))
        .collect(Collectors.joining(" "));
  }

  private static String summary(Round round, String party) {
    String where = round.gap() > 0 ? "At a gap of " + Words.number(round.gap()) : "Here";
    if (round.entries().size() == 1) {
      return where + ", there is only %s to show.".formatted(round.entries().get(0).label());
    }
    boolean optimum =
        round.entries().stream().anyMatch(entry -> entry.label().equals(OptimalType.NAME));
    String all = where + (optimum ? ", the optimum aside, " : ", ") + both(round.best(), party);
    Sides<Preference> duel = round.duel();
    return duel == null || duel.equals(round.best())
        ? all
        : all + " Between dual-index and base-surge, " + both(duel, party);
  }

  private static String both(Sides<Preference> sides, String party) {
    return clause(party, sides.party(party)) + ", and " + clause("the chain", sides.chain()) + ".";
  }

  private static String clause(String side, Preference preference) {
    if (preference.isClear()) {
      return side + " prefers " + preference.labels().get(0);
    }
    return preference.tie()
        ? side + " does equally well with " + list(preference.labels())
        : "for " + side + " it is too close to call between " + list(preference.labels());
  }

  /** "base-surge", "tie" or "too close". */
  static String brief(Preference preference) {
    return preference.isClear()
        ? preference.labels().get(0)
        : preference.tie() ? "tie" : "too close";
  }

  /** What one side does as the gap grows, as in "turns to base-surge at 3". */
  public static String turn(TurningPoint point) {
    String back = point.turnsBack() == null ? "" : ", and back at " + point.turnsBack();
    if (point.gap() == null) {
      if (point.prefers() == null) {
        return "earns the same under both at every gap";
      }
      return point.tooCloseToCall()
          ? "leans to %s throughout (too close to call at %s)"
              .formatted(point.prefers(), point.earliest())
          : "prefers %s at every gap compared".formatted(point.prefers());
    }
    if (point.tooCloseToCall()) {
      return "may turn to %s at %s (too close to call: %s)%s"
          .formatted(
              Objects.requireNonNullElse(point.prefers(), Policies.BASE_SURGE),
              point.gap(),
              point.latest() == null
                  ? "from " + point.earliest() + " on, or never"
                  : "between " + point.earliest() + " and " + point.latest(),
              back);
    }
    return (point.prefers() == null ? "earns the same under both" : "turns to " + point.prefers())
        + " at "
        + point.gap()
        + back;
  }

  /** The parties worth a column: the buyer, its suppliers and, in a small network, the rest. */
  public static List<String> parties(Comparison comparison) {
    List<Party> all = comparison.scenario().parties();
    Party buyer = comparison.scenario().party(comparison.party());
    return Stream.of(
            Stream.of(buyer.name()),
            buyer.sources().stream().map(Source::from),
            all.size() > MOST_PARTIES ? Stream.<String>empty() : all.stream().map(Party::name))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  /** Says each thing once, with the entries to which it applies. */
  public static List<String> notes(Comparison comparison) {
    Map<String, Map<String, List<String>>> places = new LinkedHashMap<>();
    for (Round round : comparison.rounds()) {
      for (Entry entry : round.entries()) {
        String method = Notes.wordsOrNull(entry.result().method());
        Stream.concat(
                Stream.ofNullable(method).map(m -> "Method: " + m),
                Notes.words(entry.result().notes()).stream())
            .forEach(
                note ->
                    places
                        .computeIfAbsent(note, n -> new LinkedHashMap<>())
                        .computeIfAbsent(entry.label(), label -> new ArrayList<>())
                        .add(Words.number(round.gap())));
      }
    }
    List<String> notes = new ArrayList<>(Notes.words(comparison.notes()));
    places.forEach(
        (note, where) -> notes.add(place(where, comparison.rounds().size()) + ". " + note));
    return notes;
  }

  private static String place(Map<String, List<String>> gapsByLabel, int rounds) {
    List<String> places = new ArrayList<>();
    gapsByLabel.forEach(
        (label, gaps) ->
            places.add(
                gaps.size() == rounds ? label : label + " at gap " + String.join(", ", gaps)));
    return "For " + list(places);
  }

  static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
