package io.basesurge.study.sweep;

/** Works out the cases of one study. Several threads may call it at once. */
public interface CaseSolver {
  CaseRecord solve(int index);
}
