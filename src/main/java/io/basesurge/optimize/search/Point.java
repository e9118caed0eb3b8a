package io.basesurge.optimize.search;

import java.util.List;

/** A value for each of a search's variables. */
record Point(List<Double> values) {
  double get(Variable variable) {
    return values.get(variable.index());
  }
}
