package io.basesurge.report;

import io.basesurge.output.OutputFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link OutputFile} of CSV rows. It replaces only an earlier file of its own kind. */
public final class CsvFile implements AutoCloseable {
  private final OutputFile file;

  /** An existing file must be empty, or begin with the same first {@code markers} columns. */
  public CsvFile(Path path, List<String> header, int markers) {
    file = OutputFile.open(path, new Csv().row(header.subList(0, markers)).toString().strip());
    row(header);
  }

  public void row(List<? extends @Nullable Object> cells) {
    file.write(new Csv().row(cells).toString());
  }

  /** Without this, closing it leaves no file. */
  public void publish() {
    file.publish();
  }

  @Override
  public void close() {
    file.close();
  }
}
