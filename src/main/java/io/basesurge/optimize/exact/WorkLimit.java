package io.basesurge.optimize.exact;

/** Work that may still be done, in multiply-adds. Unlike a timer, it ends alike on any machine. */
final class WorkLimit {
  /** The case is too large for the budget. */
  static final class Exhausted extends RuntimeException {
    Exhausted() {
      super(null, null, false, false);
    }
  }

  private double left;

  WorkLimit(double work) {
    left = work;
  }

  void spend(double work) {
    left -= work;
    expect(0);
  }

  /** Gives up before the work is begun, if it could not be finished. */
  void expect(double work) {
    if (!(work <= left)) {
      throw new Exhausted();
    }
  }
}
