package io.basesurge.cli;

import io.basesurge.model.Scenario;
import io.basesurge.model.Spelling;
import io.basesurge.policy.Policies;
import io.basesurge.report.NegotiationDocument;
import io.basesurge.report.NegotiationReport;
import io.basesurge.study.negotiation.Game;
import io.basesurge.study.negotiation.Negotiation;
import io.basesurge.study.negotiation.Negotiator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "negotiate",
    description =
        "Find the prices that the suppliers would set, and contracts that align the chain.",
    footer = "  basesurge negotiate scenarios/base-case.yaml --game simultaneous")
final class NegotiateCommand implements Runnable {
  @Mixin private ScenarioOptions input;

  @Option(
      names = "--game",
      paramLabel = "GAME",
      description =
          "regular-leads, expedited-leads or simultaneous (default: all three, in that order).")
  private @Nullable String game;

  @Option(
      names = "--ceiling",
      paramLabel = "PRICE",
      description =
          "The highest price that a supplier may ask (default: the buyer's selling price).")
  private @Nullable Double ceiling;

  @Option(
      names = "--tick",
      paramLabel = "STEP",
      description =
          "Prices are multiples of it (default: 0.01 under a ceiling of 10 to 99, and so on).")
  private @Nullable Double tick;

  @Mixin private FormatOptions format;
  @Mixin private ReportOptions report;
  @Mixin private ThreadOptions threads;

  @Override
  public void run() {

    List<Game> games = games();
    Scenario scenario = input.read(report);

    Policies policies = input.wiring().policies();
    Negotiator negotiator = new Negotiator(policies, input.wiring().optimizer(threads.count()));
    Negotiation negotiation =
        TerminalProgress.of(bar -> negotiator.negotiate(scenario, games, ceiling, tick, bar));
    format.print(new NegotiationReport(negotiation, policies));
    report.write(() -> NegotiationDocument.of(negotiation));
  }

  private List<Game> games() {
    List<Game> all = List.of(Game.values());
    return game == null
        ? all
        : List.of(
            Spelling.pick(
                game.toLowerCase(Locale.ROOT), all, Game::key, "--game cannot be " + game));
  }
}
