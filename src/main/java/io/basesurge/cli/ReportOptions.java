package io.basesurge.cli;

import io.basesurge.report.Document;
import io.basesurge.report.Shell;
import io.basesurge.report.page.PageFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The page that a command writes beside its usual output. */
final class ReportOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page with charts, in one file that works offline.")
  private @Nullable Path path;

  private List<String> warnings = List.of();

  /** Puts warnings about the input among the page's notes. */
  void warn(List<String> aboutInput) {
    warnings = aboutInput;
  }

  @Nullable Path path() {
    return path;
  }

  /** Refuses at once what would otherwise fail after the work is done. */
  void check() {
    if (path != null) {
      new PageFile(path).check();
    }
  }

  /** Makes the page only if one is asked for. */
  void write(Supplier<Document> page) {
    if (path != null) {
      new PageFile(path).write(page.get(), commandLine(), warnings);
      Main.tell(command, "Report: " + path);
    }
  }

  private String commandLine() {
    return command.root().commandLine().getParseResult().originalArgs().stream()
        .map(Shell::word)
        .collect(Collectors.joining(" ", "basesurge ", ""));
  }
}
