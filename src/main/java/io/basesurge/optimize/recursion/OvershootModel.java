package io.basesurge.optimize.recursion;

/** Works out what each shape leads to in one setting. Thread-safe. */
interface OvershootModel {
  Scale scale();

  /** A demand that so many periods in a row hardly ever exceed. */
  double peak(int periods);

  /** Its orders' variances may be left at zero. */
  Profile profile(Shape shape);

  /** Whether the profile of this shape carries sampling error. */
  boolean samples(Shape shape);
}
