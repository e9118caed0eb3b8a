package io.basesurge.study.advice;

import java.util.Arrays;

/** A figure of a coming period: its mean, and the range that holds it four times in five. */
public record Band(double mean, double low, double high) {
  static Band of(double mean, double[] paths) {
    double[] sorted = paths.clone();
    Arrays.sort(sorted);
    return new Band(mean, sorted[sorted.length / 10], sorted[sorted.length * 9 / 10]);
  }
}
