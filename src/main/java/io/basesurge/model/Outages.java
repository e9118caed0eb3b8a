package io.basesurge.model;

import java.util.Comparator;
import java.util.List;

/** When a party ships nothing to other parties. */
public sealed interface Outages {
  Outages NONE = new Scheduled(List.of());

  /** Periods {@code from} to {@code to}, both included. */
  record Span(int from, int to) {
    public Span {
      Checks checks = new Checks();
      checks.between("from", from, 1, Integer.MAX_VALUE);
      checks.between("to", to, from, Integer.MAX_VALUE);
      checks.finish();
    }
  }

  /** Known stretches of periods, which may overlap. */
  record Scheduled(List<Span> spans) implements Outages {
    public Scheduled {
      spans =
          spans.stream()
              .sorted(Comparator.comparingInt(Span::from).thenComparingInt(Span::to))
              .toList();
    }

    @Override
    public boolean isNone() {
      return spans.isEmpty();
    }

    public boolean covers(int period) {
      // Asked in every period, so without an iterator to allocate.
      for (int i = 0; i < spans.size(); i++) {
        if (spans.get(i).from() <= period && period <= spans.get(i).to()) {
          return true;
        }
      }
      return false;
    }
  }

  /** In each period a working party fails, and a failed one recovers, with these probabilities. */
  record Markov(double failureProbability, double recoveryProbability) implements Outages {
    public Markov {
      Checks checks = new Checks();
      checks.between("failure_probability", failureProbability, 0, 1);
      checks.positive("recovery_probability", recoveryProbability, 1);
      checks.finish();
    }

    @Override
    public boolean isNone() {
      return failureProbability == 0;
    }

    @Override
    public List<Span> spans() {
      return List.of();
    }
  }

  boolean isNone();

  /** Those that are scheduled. */
  List<Span> spans();
}
