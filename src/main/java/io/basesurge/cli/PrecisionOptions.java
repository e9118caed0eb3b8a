package io.basesurge.cli;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Lengths;
import io.basesurge.model.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How well the figures are to be known. */
final class PrecisionOptions {
  @Option(
      names = "--precision",
      paramLabel = "SHARE",
      description =
          "Add replications until the profit being maximised is known to within this share of its inventory costs, as in 1%% or 0.01.")
  private @Nullable String precision;

  Scenario applyTo(Scenario scenario) {
    if (precision == null) {
      return scenario;
    }
    String text = precision.strip();
    boolean percent = text.endsWith("%");
    String number = percent ? text.substring(0, text.length() - 1).strip() : text;
    double share =
        number.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-\\d+)?")
            ? Double.parseDouble(number) / (percent ? 100 : 1)
            : 0;
    if (!(share > 0 && share < 1)) {
      throw new BadInputException(
          "--precision is %s, but must be a share above 0 and below 1, such as 1%% or 0.01"
              .formatted(text));
    }
    return scenario.withLengths(new Lengths(scenario.lengths().open(), share));
  }
}
