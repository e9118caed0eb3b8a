package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.input.chain.ChainTables;
import io.basesurge.input.chain.ImportedChain;
import io.basesurge.input.table.Notation;
import io.basesurge.model.BadInputException;
import io.basesurge.output.OutputFile;
import io.basesurge.report.Words;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description = "Write a scenario from a table of stages and a table of links.",
    footer =
        "  basesurge import scenarios/lamp-stages.csv scenarios/lamp-links.csv \\%n      --holding-rate 0.001 --out lamp.yaml")
final class ImportCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "STAGES",
      description = "A row per stage: stage, cost, lead_time, demand, demand_sd, service_level.")
  private Path stages;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "LINKS",
      description =
          "A row per link: from, to, quantity, alternative. Not needed if STAGES is a workbook with both.")
  private @Nullable Path links;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "SCENARIO",
      description = "The file to write. It replaces only an earlier import.")
  private @Nullable Path out;

  @Option(
      names = "--holding-rate",
      paramLabel = "SHARE",
      description =
          "The holding cost per period, as a share of a stage's cumulative cost. Needed unless the stages have holding costs.")
  private @Nullable Double holdingRate;

  @Option(
      names = "--stages-sheet",
      paramLabel = "NAME",
      description = "The sheet of stages, if that is not clear.")
  private @Nullable String stagesSheet;

  @Option(
      names = "--links-sheet",
      paramLabel = "NAME",
      description = "The sheet of links, if that is not clear.")
  private @Nullable String linksSheet;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, for numbers such as 1,234.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of text files that are not Unicode (default: windows-1252).")
  private @Nullable String encoding;

  @Override
  public void run() {
    if (holdingRate != null && !(holdingRate > 0 && holdingRate <= 1)) {
      throw new BadInputException(
          "--holding-rate must be a share above 0 and at most 1; 0.25 a year is 0.0007 a day, or 0.005 a week");
    }
    Path target = Objects.requireNonNull(out);
    ImportedChain chain =
        ImportedChain.of(
            ChainTables.read(
                origin(stages, stagesSheet), origin(links == null ? stages : links, linksSheet)),
            holdingRate);
    Wiring.of(List.of()).reader().check(chain.text(), "the scenario made of " + stages);
    try (OutputFile file = OutputFile.open(target, ImportedChain.START)) {
      file.write(chain.text()).publish();
    }
    chain.notes().forEach(note -> Main.tell(command, note));
    Main.tell(
        command,
        Words.say(
            "Wrote {0}: {1:#stage} and {2:#link}.",
            target.toString(), chain.stages(), chain.links()));
  }

  private ChainTables.Origin origin(Path file, @Nullable String sheet) {
    Map<String, String> settings = new HashMap<>();
    settings.compute("sheet", (name, none) -> sheet);
    settings.compute("decimal", (name, none) -> decimal);
    settings.compute("encoding", (name, none) -> encoding);
    return new ChainTables.Origin(file, Notation.of(settings, Notation.Dialect.FLAGS));
  }
}
