package io.basesurge.policy;

/** A rule for a slow, regular source and a fast, expedited one. */
public interface DualPolicy extends Policy {
  int REGULAR = 0;
  int EXPEDITED = 1;

  double expeditedOrder(View view);

  /** Given the expedited order just placed. */
  double regularOrder(View view, double expedited);

  String explainExpedited(View view);

  String explainRegular(View view, double expedited);

  @Override
  default double order(View view, int source) {
    return source == EXPEDITED
        ? expeditedOrder(view)
        : regularOrder(view, view.justOrdered(EXPEDITED));
  }

  @Override
  default String explain(View view, int source) {
    return source == EXPEDITED
        ? explainExpedited(view)
        : explainRegular(view, view.justOrdered(EXPEDITED));
  }
}
