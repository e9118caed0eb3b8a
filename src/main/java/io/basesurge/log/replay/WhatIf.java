package io.basesurge.log.replay;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Planner;
import io.basesurge.input.ScenarioFile;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.log.LogHeader;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Figure;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.model.Source;
import io.basesurge.optimize.Choice;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The logged replication beside the same demand, outages and lead times under other terms.
 *
 * @param from the first period under the new terms; 0 if they also set the opening state
 * @param first the first of the periods that the figures cover
 * @param changes from the logged scenario to the one that was run
 * @param method how open parameters were optimised; empty if none was open
 */
public record WhatIf(
    int from,
    int first,
    int last,
    Run logged,
    Run changed,
    List<Change> changes,
    @Nullable Note method,
    List<Note> notes) {

  /** One of the two runs, with each party's largest backlog at the close of a period. */
  public record Run(Result result, Map<String, Double> peakBacklog) {
    /** NaN for a side that this run lacks. */
    public double profit(Side side) {
      return side.members(result.scenario()).stream().anyMatch(result.parties()::containsKey)
          ? result.profit(side).mean()
          : Double.NaN;
    }

    /** Without figures for a party that this run lacks. */
    public PartyResult party(Side side) {
      PartyResult none = new PartyResult(Map.of(Figure.PROFIT, Estimate.UNDEFINED), Map.of());
      return result.parties().getOrDefault(side.name(), none);
    }
  }

  /** What thinks for a changed scenario: at each quote, and for the parameters left open. */
  public record Makers(Planner planner, Function<Scenario, Choice> optimised) {}

  /** Runs periods 0 to {@code last}, with the changes {@code sets} from period {@code from} on. */
  public static WhatIf run(Session session, List<String> sets, int from, int last, Makers makers) {
    int whole = session.replay().lastPeriod();
    if (whole < 1) {
      throw new BadInputException("the log holds no whole period to run again");
    } else if (from < 0 || last < Math.max(1, from) || last > whole) {
      throw new BadInputException(
          "a what-if cannot run from period %s to %s; the log has whole periods 1 to %s"
              .formatted(from, last, whole));
    }
    LogHeader header = session.header();
    Scenario logged = header.network().scenario();
    ScenarioFile file = header.scenario(sets);
    Scenario wanted = header.inItsArithmetic(file.scenario());
    if (wanted.horizon() != logged.horizon()
        || wanted.periods() != logged.periods()
        || wanted.warmup() != logged.warmup()) {
      throw new BadInputException(
          "a what-if runs the logged periods, so horizon, periods and warmup must stay; choose among the periods with --from and --to");
    }
    header.requirePolicies(wanted);
    Planner answers = LoggedPlanner.of(session, makers.planner());
    List<Note> notes = new ArrayList<>(sets.isEmpty() ? List.of() : Note.verbatim(file.warnings()));
    Chain chain;
    Note method = null;
    if (wanted.equals(logged)) {
      chain = header.chain(answers);
    } else if (header.policies().hasOpen(wanted)) {
      Choice choice = makers.optimised().apply(wanted);
      chain = Chain.of(choice.scenario(), header.policies(), makers.planner());
      method = choice.method();
      notes.addAll(choice.notes());
    } else {
      chain = Chain.of(wanted, header.policies(), makers.planner());
      if (alike(logged, wanted, Party::policy)) {
        notes.add(ReplayNote.POLICIES_KEPT.of());
      }
    }
    if (from > 0 && !alike(logged, wanted, WhatIf::openingState)) {
      notes.add(ReplayNote.INITIAL_STOCK_IDLE.of());
    }
    int first = from > 0 ? from : last > logged.warmup() ? logged.warmup() + 1 : 1;
    Chain opening = from == 0 || wanted.equals(logged) ? chain : header.chain(answers);
    Rerun rerun = new Rerun(session, opening, chain, from, first, last);
    notes.addAll(rerun.notes());
    header.otherVersion().ifPresent(version -> notes.add(ReplayNote.OTHER_VERSION.of(version)));
    return new WhatIf(
        from,
        first,
        last,
        rerun.logged(),
        rerun.changed(),
        Change.between(ScenarioWriter.toJson(logged), ScenarioWriter.toJson(chain.scenario())),
        method,
        notes);
  }

  private static Object openingState(Party party) {
    return Arrays.asList(
        party.initialStock(), party.sources().stream().map(Source::onOrder).toList());
  }

  private static boolean alike(
      Scenario logged, Scenario wanted, Function<Party, @Nullable Object> aspect) {
    return logged.parties().stream()
        .map(aspect)
        .toList()
        .equals(wanted.parties().stream().map(aspect).toList());
  }
}
