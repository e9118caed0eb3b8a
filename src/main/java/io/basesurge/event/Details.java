package io.basesurge.event;

import io.basesurge.model.PolicySpec;

/** Takes down what an event carries. Logs and fingerprints both see events through it. */
public interface Details {
  void link(int link);

  void whole(Detail detail, long value);

  /** NaN stands for a value that does not apply. */
  void real(Detail detail, double value);

  void policy(PolicySpec policy);
}
