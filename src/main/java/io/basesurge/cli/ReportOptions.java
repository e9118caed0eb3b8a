package io.basesurge.cli;

import io.basesurge.model.BadInputException;
import io.basesurge.output.OutputFile;
import io.basesurge.report.Document;
import io.basesurge.report.Html;
import io.basesurge.report.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The page that a command writes beside its usual output. It replaces only an earlier one. */
final class ReportOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page with charts, in one file that works offline.")
  private @Nullable Path path;

  private List<String> warnings = List.of();

  /** Prints warnings about the input, and puts them among the page's notes. */
  void warn(List<String> aboutInput) {
    aboutInput.forEach(warning -> Main.tell(command, "Warning: " + warning));
    warnings = aboutInput;
  }

  @Nullable Path path() {
    return path;
  }

  /** Refuses at once what would otherwise fail after the work is done. */
  void check() {
    if (path != null) {
      open(path).close();
    }
  }

  /** Makes the page only if one is asked for. */
  void write(Supplier<Document> page) {
    if (path != null) {
      List<String> arguments = command.root().commandLine().getParseResult().originalArgs();
      String html = Html.of(page.get(), "basesurge " + Words.command(arguments.stream()), warnings);
      try (OutputFile file = open(path)) {
        file.write(html).publish();
      }
      Main.tell(command, "Report: " + path);
    }
  }

  private static OutputFile open(Path path) {
    if (!Files.isDirectory(path)
        && !String.valueOf(path.getFileName()).matches("(?is).*\\.html?")) {
      throw new BadInputException("--report: " + path + " must end in .html");
    }
    return Main.flag("--report", () -> OutputFile.open(path, Html.START));
  }
}
