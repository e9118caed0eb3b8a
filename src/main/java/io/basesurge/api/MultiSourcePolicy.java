package io.basesurge.api;

import java.util.List;

/**
 * An ordering rule of your own for any number of sources. It is loaded and used as any {@link
 * OrderingPolicy} is, but asked through {@link #order}: in each period once for each source, the
 * fastest first.
 */
public interface MultiSourcePolicy extends OrderingPolicy {
  /**
   * The quantity wished from one source. It is then fitted to that source's lots.
   *
   * @param sources all of the party's, {@code source} among them, the fastest first
   */
  double order(Situation now, SourceState source, List<SourceState> sources);

  /** The arithmetic behind {@link #order}, for replay to show. It must change no field. */
  default String explain(Situation now, SourceState source, List<SourceState> sources) {
    return "";
  }

  /** Never asked. */
  @Override
  default double regularOrder(Situation now, double expedited) {
    throw new UnsupportedOperationException(
        "a policy for any number of sources is asked through order");
  }
}
