package io.basesurge.study.sweep;

import io.basesurge.input.Study;
import io.basesurge.model.Note;
import io.basesurge.model.RunFailedException;
import io.basesurge.output.OutputFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a finished sweep's CSV files from its records. */
public final class Tables {
  private static final Pattern NEGATIVE_NUMBER =
      Pattern.compile("-\\d*\\.?\\d+([eE][-+]?\\d{1,3})?");

  /** Turns cells into a line of CSV, with its line break. */
  public interface Format {
    String line(List<@Nullable Object> cells);
  }

  /**
   * What was written.
   *
   * @param firstFailure the failed case of the lowest index, or null
   */
  public record Written(
      List<Path> files, int failures, @Nullable CaseRecord firstFailure, List<Note> notes) {}

  private final Path folder;
  private final FinishedSweep sweep;
  private final Format format;
  private final Columns results = new Columns();
  private final Columns turningPoints = new Columns();
  private final List<Path> files = new ArrayList<>();
  private final Map<String, Integer> versions = new LinkedHashMap<>();
  private int failures;
  private @Nullable CaseRecord firstFailure;

  private Tables(Path folder, FinishedSweep sweep, Format format) {
    this.folder = folder;
    this.sweep = sweep;
    this.format = format;
  }

  /** Each file appears whole or not at all. */
  public static Written write(Path folder, Study study, Format format) {
    try (FinishedSweep sweep = new FinishedSweep(folder, study)) {
      return new Tables(folder, sweep, format).writeAll();
    } catch (IOException e) {
      throw SweepFolder.unwritable(folder, e);
    } catch (RunFailedException e) {
      throw e.getCause() instanceof IOException cause ? SweepFolder.unwritable(folder, cause) : e;
    }
  }

  private Written writeAll() throws IOException {
    survey();
    List<String> first = List.of("case");
    write(SweepFolder.RESULTS, first, results.names(), CaseRecord::results);
    if (!turningPoints.names().isEmpty()) {
      write(
          SweepFolder.TURNING_POINTS,
          List.of(),
          Stream.concat(turningPoints.names().stream(), first.stream()).toList(),
          record -> record.turningPoints().isEmpty() ? List.of() : List.of(record.turningPoints()));
    }
    if (failures > 0) {
      write(SweepFolder.FAILURES, first, List.of("reason"), Tables::reason);
    } else {
      Files.deleteIfExists(folder.resolve(SweepFolder.FAILURES));
    }
    return new Written(files, failures, firstFailure, SweepNote.aboutVersions(versions));
  }

  private static List<Map<String, @Nullable Object>> reason(CaseRecord record) {
    return record.failure() == null ? List.of() : List.of(Map.of("reason", record.failure()));
  }

  private void survey() {
    for (int index = 0; index < sweep.study().size(); index++) {
      CaseRecord record = sweep.record(index);
      record.results().forEach(row -> results.include(row.keySet()));
      turningPoints.include(record.turningPoints().keySet());
      if (record.failure() == null) {
        versions.merge(record.version(), 1, Integer::sum);
      } else if (failures++ == 0) {
        firstFailure = record;
      }
    }
  }

  /** The varied keys stand between the columns {@code before} and {@code after}. */
  private void write(
      String name,
      List<String> before,
      List<String> after,
      Function<CaseRecord, List<Map<String, @Nullable Object>>> rows) {
    Study study = sweep.study();
    try (OutputFile draft = OutputFile.inLockedFolder(folder.resolve(name))) {
      List<@Nullable Object> cells = new ArrayList<>();
      Stream.of(before, study.keys(), after).forEach(cells::addAll);
      draft.write(line(cells, "version"));
      for (int index = 0; index < study.size(); index++) {
        List<Object> values = study.values(index).stream().map(Tables::value).toList();
        CaseRecord record = sweep.record(index);
        for (Map<String, @Nullable Object> row : rows.apply(record)) {
          cells.clear();
          add(before, row, index, cells);
          cells.addAll(values);
          add(after, row, index, cells);
          draft.write(line(cells, record.version()));
        }
      }
      draft.publish();
    }
    files.add(folder.resolve(name));
  }

  /** Rows of several versions end with a column that tells which. */
  private String line(List<@Nullable Object> cells, String version) {
    if (versions.size() > 1) {
      cells.add(version);
    }
    return format.line(cells);
  }

  private static void add(
      List<String> columns,
      Map<String, @Nullable Object> row,
      int index,
      List<@Nullable Object> cells) {
    for (String column : columns) {
      cells.add(column.equals("case") ? Integer.valueOf(index + 1) : row.get(column));
    }
  }

  /** As text, a negative number would be guarded against being taken for a formula. */
  private static Object value(String written) {
    return NEGATIVE_NUMBER.matcher(written).matches() ? new BigDecimal(written) : written;
  }
}
