package io.basesurge.report;

import io.basesurge.model.Control;
import io.basesurge.model.Figure;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.stats.Estimate;
import io.basesurge.study.comparison.Comparison;
import io.basesurge.study.comparison.Comparison.Distance;
import io.basesurge.study.comparison.Comparison.Entry;
import io.basesurge.study.comparison.Comparison.Round;
import io.basesurge.study.comparison.Comparison.TurningPoints;
import io.basesurge.study.comparison.Preference;
import io.basesurge.study.comparison.Sides;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** A comparison for the terminal. */
final class ComparisonTable {

  private final Comparison comparison;
  private final Party buyer;
  private final List<String> parties;
  private final boolean overGaps;
  private final StringBuilder text = new StringBuilder();

  private ComparisonTable(Comparison comparison) {
    this.comparison = comparison;

    buyer = comparison.scenario().party(comparison.party());
    parties = ComparisonWords.parties(comparison);
    overGaps = comparison.rounds().size() > 1;
  }

  static String of(Comparison comparison) {
    ComparisonTable table = new ComparisonTable(comparison);
    table.heading();
    table.profits();
    table.differences();
    table.distances();
    table.orders();
    table.policies();
    table.turningPoints();
    table.notes();
    return table.text + "\n" + Words.paragraph("", ComparisonWords.summary(comparison));
  }

  private void heading() {
    Scenario scenario = comparison.scenario();
    if (!scenario.name().isBlank()) {
      text.append(Words.paragraph("", scenario.name()));
    }
    text.append(
        Words.paragraph(
            "",
            "%s. The policies of %s, optimised for %s. Figures are averages per period; ± gives the 95%% interval, for the policies shown."
                .formatted(
                    Words.horizon(scenario),
                    buyer.name(),
                    scenario.control() == Control.CENTRALIZED
                        ? "the chain's profit"
                        : "its own profit")));
  }

  private List<String> sideNames() {
    return Stream.concat(parties.stream(), Stream.of("Whole chain")).toList();
  }

  private List<String> cells(Function<String, Estimate> party, Estimate chain) {
    return Stream.concat(parties.stream().map(party), Stream.of(chain))
        .map(Words::estimate)
        .toList();
  }

  private void profits() {
    section(
        "Profit",
        sideNames(),
        0,
        e -> cells(name -> e.result().party(name).profit(), e.result().chainProfit()));
  }

  private void differences() {
    List<Entry> entries = comparison.rounds().get(0).entries();
    if (entries.size() > 1) {
      section(
          "Profit less that under " + entries.get(0).label() + ", paired",
          sideNames(),
          1,
          e -> cells(e.difference()::party, e.difference().chain()));
    }
  }

  private void distances() {
    if (entries().anyMatch(entry -> entry.distance() != null)) {
      section(
          "Distance from the optimum",
          List.of("Profit lost", "% of the least holding, backorder and expediting cost"),
          0,
          entry -> {
            Distance distance = entry.distance();
            return distance == null
                ? List.of("-", "-")
                : List.of(Words.estimate(distance.loss()), Words.estimate(distance.percent()));
          });
    }
  }

  private void orders() {
    List<String> header = new ArrayList<>();
    buyer.sources().forEach(s -> header.addAll(List.of(s.name() + " mean", "sd")));
    header.addAll(List.of("Bullwhip", "Fill rate"));
    section(
        "Orders and service of " + buyer.name(),
        header,
        0,
        entry -> {
          PartyResult own = entry.result().party(buyer.name());
          return Stream.concat(
                  buyer.sources().stream()
                      .map(source -> own.ordersTo(source.name()))
                      .flatMap(order -> Stream.of(order.mean(), order.sd())),
                  Stream.of(own.get(Figure.BULLWHIP), own.get(Figure.FILL_RATE)))
              .map(ComparisonTable::brief)
              .toList();
        });
  }

  private static String brief(Estimate estimate) {
    return estimate.isDefined()
        ? Numbers.rounded(Math.abs(estimate.mean()) < 1e-9 ? 0 : estimate.mean(), 4)
        : "-";
  }

  private void policies() {
    TextTable table = new TextTable(3, lead("Gap", "Policy", List.of("Parameters")));
    for (Round round : comparison.rounds()) {
      for (Entry entry : round.entries()) {
        PolicySpec policy = entry.result().scenario().party(buyer.name()).orderingPolicy();
        String settings =
            Words.policy(policy).substring(policy.type().length()).replaceFirst("^ with ", "");
        table.row(lead(Words.number(round.gap()), entry.label(), List.of(settings)));
      }
    }
    text.append('\n').append(table);
  }

  private void turningPoints() {
    TurningPoints points = comparison.turningPoints();
    if (points == null) {
      return;
    }
    TextTable preferred =
        new TextTable(
            parties.size() + 2, Stream.concat(Stream.of("Gap"), sideNames().stream()).toList());
    for (Round round : comparison.rounds()) {
      Sides<Preference> duel = Objects.requireNonNull(round.duel());
      List<String> row = new ArrayList<>(List.of(Words.number(round.gap())));
      parties.forEach(name -> row.add(ComparisonWords.brief(duel.party(name))));
      row.add(ComparisonWords.brief(duel.chain()));
      preferred.row(row);
    }
    text.append("\nWho prefers which\n").append(preferred).append("\nTurning points\n");
    TextTable turns =
        new TextTable(2, List.of("Whole chain", ComparisonWords.turn(points.chain())));
    parties.forEach(
        name ->
            turns.row(
                name, ComparisonWords.turn(Objects.requireNonNull(points.parties().get(name)))));
    text.append(turns);
  }

  private void notes() {
    List<String> notes = new ArrayList<>(ComparisonWords.notes(comparison));
    if (parties.size() < comparison.scenario().parties().size()) {
      notes.add("For the other parties, use --format csv or --format json.");
    }
    text.append(notes.isEmpty() ? "" : "\nNotes\n");
    notes.forEach(note -> text.append(Words.paragraph("    ", note).replaceFirst("^    ", "  - ")));
  }

  private Stream<Entry> entries() {
    return comparison.rounds().stream().flatMap(round -> round.entries().stream());
  }

  private void section(
      String title, List<String> header, int skip, Function<Entry, List<String>> cells) {
    TextTable table = new TextTable(overGaps ? 2 : 1, lead("Gap", "Policy", header));
    for (Round round : comparison.rounds()) {
      round.entries().stream()
          .skip(skip)
          .forEach(
              entry ->
                  table.row(lead(Words.number(round.gap()), entry.label(), cells.apply(entry))));
    }
    text.append('\n').append(Words.paragraph("", title)).append(table);
  }

  private List<String> lead(String gap, String label, List<String> cells) {
    return Stream.concat(overGaps ? Stream.of(gap, label) : Stream.of(label), cells.stream())
        .toList();
  }
}
