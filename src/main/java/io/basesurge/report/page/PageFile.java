package io.basesurge.report.page;

import io.basesurge.model.BadInputException;
import io.basesurge.output.OutputFile;
import io.basesurge.report.Document;
import io.basesurge.report.Html;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where a page goes. It replaces only an earlier report. */
public record PageFile(Path path) {

  /** Refuses a place where the page could not be written, and leaves nothing behind. */
  public void check() {
    open().close();
  }

  public void write(Document page, String command, List<String> warnings) {
    try (OutputFile file = open()) {
      file.write(Html.of(page, command, warnings)).publish();
    }
  }

  private OutputFile open() {
    if (!Files.isDirectory(path)
        && !String.valueOf(path.getFileName()).matches("(?is).*\\.html?")) {
      throw new BadInputException("--report: " + path + " must end in .html");
    }
    try {
      return OutputFile.open(path, Html.START);
    } catch (BadInputException e) {
      throw new BadInputException("--report: " + e.getMessage(), e);
    }
  }
}
