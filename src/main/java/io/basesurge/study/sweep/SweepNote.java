package io.basesurge.study.sweep;

import io.basesurge.model.Note;
import java.util.List;
import java.util.Map;

/** What a sweep says about its rows as a whole. */
public enum SweepNote implements Note.Kind {
  SEVERAL_VERSIONS,
  CASES_BY;

  /** A note if there are several versions; each comes with its number of solved cases. */
  public static List<Note> aboutVersions(Map<String, Integer> cases) {
    return cases.size() < 2
        ? List.of()
        : SweepNote.SEVERAL_VERSIONS.about(
            cases.entrySet().stream()
                .map(version -> SweepNote.CASES_BY.of(version.getValue(), version.getKey()))
                .toList());
  }
}
