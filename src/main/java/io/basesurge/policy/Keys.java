package io.basesurge.policy;

import io.basesurge.model.Limits;
import io.basesurge.model.PolicySpec;
import java.util.List;

/** The parameters and options of the built-in policies. */
public final class Keys {
  public static final Parameter EXPEDITED_LEVEL = Parameter.level("expedited_level", true);
  public static final Parameter REGULAR_LEVEL = Parameter.level("regular_level", true);
  public static final Parameter STANDING_ORDER = Parameter.rate("standing_order", false);
  public static final Parameter CAP = Parameter.rate("cap", true);
  public static final Parameter OPTIONAL_CAP =
      new Parameter("cap", Parameter.Kind.RATE, 0, Limits.MAGNITUDE, PolicySpec.NONE, true);
  public static final Parameter QUANTILE = Parameter.quantile("quantile");
  public static final Parameter EXPEDITED_QUANTILE = Parameter.quantile("expedited_quantile");
  public static final Parameter REGULAR_QUANTILE = Parameter.quantile("regular_quantile");
  public static final Parameter LEVEL = Parameter.level("level", true);
  public static final Parameter REORDER_POINT = Parameter.level("reorder_point", false);
  public static final Parameter EXPEDITED_REORDER_POINT =
      Parameter.level("expedited_reorder_point", true);
  public static final Parameter REGULAR_REORDER_POINT =
      Parameter.level("regular_reorder_point", true);
  public static final Parameter LEVELS =
      new Parameter(
          "levels", Parameter.Kind.STOCK, -Limits.MAGNITUDE, Limits.MAGNITUDE, null, true, true);
  public static final Parameter SHARES =
      new Parameter("shares", Parameter.Kind.NUMBER, 0, 1, null, false, true);
  public static final Parameter QUANTITY =
      new Parameter("quantity", Parameter.Kind.STOCK, 0, Limits.MAGNITUDE, null, false);
  public static final Parameter SAFETY_STOCK = Parameter.level("safety_stock", false);
  public static final Parameter WINDOW =
      new Parameter("window", Parameter.Kind.COUNT, 1, 10_000, 5.0, false);

  // The defaults of these three are the mean estimates for players of the beer game (Sterman,
  // 1989).
  public static final Parameter SMOOTHING = Parameter.share("smoothing", 0.36);
  public static final Parameter STOCK_ADJUSTMENT = Parameter.share("stock_adjustment", 0.26);
  public static final Parameter SUPPLY_LINE_WEIGHT = Parameter.share("supply_line_weight", 0.34);

  public static final Option IN_PLACE = new Option("in_place", List.of("true", "false"));
  public static final Option FORECAST =
      new Option("forecast", List.of("moving-average", "exponential-smoothing"));
  public static final Option SIGNAL = new Option("signal", List.of("orders", "end-demand"));

  private Keys() {}
}
