package io.basesurge.study.comparison;

import java.util.function.Supplier;
import io.basesurge.optimize.Sample;
import io.basesurge.engine.Simulation;
import io.basesurge.agent.Chain;
import io.basesurge.engine.Engine;
import io.basesurge.input.Study;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Optimizer;
import io.basesurge.policy.Policies;
import io.basesurge.study.negotiation.PricePlanner;

/** Compares policies. Any number of threads may share one. */
public final class Comparer {
  private final Policies policies;
  private final Optimizer optimizer;

  public Comparer(Policies policies, Optimizer optimizer) {
    this.policies = policies;
    this.optimizer = optimizer;
  }

  /** Each policy at its best; parameters that the scenario gives make one more entry. */
  public Comparison compare(Scenario scenario, Question question, Progress progress) {
    Tournament tournament =
        new Tournament(scenario, question.gaps(), Lineup.optimised(scenario, question, policies));
    tournament.seekOptimum(question.optimum());
    tournament.check(policies);
    return tournament.play(optimizer, progress);
  }

  /**
   * One case of a study. Parameters that the case gives stay fixed in the policy they belong to.
   *
   * @param engine for the method {@code run}
   */
  public Comparison ofCase(Study study, int index, Engine engine) {
    Tournament tournament = tournament(study, index);
    if (study.method() == Study.Method.RUN) {
      tournament.simulate(scenario -> simulated(scenario, engine));
    }
    return tournament.play(optimizer, Progress.NONE);
  }

  /** Refuses at once a case whose gaps or policies do not fit its scenario. */
  public void check(Study study, int index) {
    tournament(study, index);
  }

  private Tournament tournament(Study study, int index) {
    Scenario scenario = study.scenario(index);
    Question question = new Question(study.party(), study.policies(), study.gaps(), false);
    Tournament tournament =
        new Tournament(scenario, question.gaps(), Lineup.asGiven(scenario, question, policies));
    tournament.check(policies);
    return tournament;
  }

  private Choice simulated(Scenario scenario, Engine engine) {
    PricePlanner planner = new PricePlanner(policies, optimizer);
    Choice choice = planner.opening(scenario);
    Chain chain = Chain.of(choice.scenario(), policies, planner);
Supplier<Sample> figures = () -> Sample.of(Simulation.of(chain).on(engine).fingerprinted());
    return new Choice(choice.scenario(), choice.method(), choice.notes(), figures);
  }
}
