package io.basesurge.study.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.input.Study;
import io.basesurge.input.StudyReader;
import io.basesurge.model.BadInputException;
import io.basesurge.model.FileTrouble;
import io.basesurge.model.RunFailedException;
import io.basesurge.policy.Policies;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a sweep's folder back, one case at a time. */
public final class FinishedSweep implements AutoCloseable {
  private final Path path;
  private final Study study;
  private final Journal.Index records;

  FinishedSweep(Path path, Study study) {
    this.path = path;
    this.study = study;
    try {
      records =
          new Journal.Index(
              path.resolve(SweepFolder.JOURNAL), SweepFolder.manifest(path).version());
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** The policies must include those that the study names. */
  public static FinishedSweep read(Path folder, Policies policies) {
    try {
      JsonNode study = SweepFolder.manifest(folder).study();
      String origin = folder.resolve(SweepFolder.MANIFEST).toString();
      return new FinishedSweep(folder, new StudyReader(policies).read(study, origin));
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read a sweep in " + folder + ": " + FileTrouble.reason(e), e);
    }
  }

  public Study study() {
    return study;
  }

  /** The record of a case, counted from 0. */
  public CaseRecord record(int index) {
    try {
      return records
          .find(index)
          .orElseThrow(
              () ->
                  new RunFailedException(
                      "%s lacks case %s; run the sweep again to finish it."
                          .formatted(path, index + 1)));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private RunFailedException unreadable(IOException e) {
    return new RunFailedException(
        "Cannot read the sweep in " + path + ": " + FileTrouble.reason(e), e);
  }

  @Override
  public void close() {
    try {
      records.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
