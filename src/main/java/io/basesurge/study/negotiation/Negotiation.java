package io.basesurge.study.negotiation;

import io.basesurge.model.Note;
import io.basesurge.model.PriceGrid;
import io.basesurge.model.Result;
import io.basesurge.stats.Estimate;
import io.basesurge.study.comparison.Sides;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The prices that suppliers would set, and what contracts could do better. Maps of prices, fees and
 * gains are by source, the regular one first.
 *
 * @param listed the buyer's best answer to the scenario's own prices
 * @param centralized the chain's best, at the scenario's prices
 * @param grids the prices that each source may ask
 * @param replies each source's best price against each price of the other's grid, lowest first
 * @param settlements one for each game asked for
 */
public record Negotiation(
    String buyer,
    Deal listed,
    Deal centralized,
    Map<String, PriceGrid> grids,
    Map<String, List<Double>> replies,
    List<Settlement> settlements,
    EqualMargins equalMargins,
    Discount discount,
    List<Note> notes) {

  /**
   * What some terms yield.
   *
   * @param loss the chain's profit under centralized control, less that here
   * @param gain profits here, less those at the scenario's prices
   * @param settings what {@code --set} needs to turn the scenario into these terms
   */
  public record Deal(Result result, Estimate loss, Sides<Estimate> gain, List<String> settings) {}

  /**
   * How one game ends.
   *
   * @param onCeiling the sources whose price is in the top hundredth of those allowed
   * @param stability null where a supplier leads, since some price is always its best
   */
  public record Settlement(
      Game game, Deal deal, List<String> onCeiling, @Nullable Stability stability) {
    public boolean equilibrium() {
      return stability == null || stability.stablePairs() > 0;
    }
  }

  /**
   * Whether suppliers that move at once would keep their prices.
   *
   * @param temptations each supplier's best reply to the pair shown
   * @param cycle where no pair is stable, the moves that best replies repeat for ever
   */
  public record Stability(int stablePairs, Map<String, Temptation> temptations, List<Move> cycle) {}

  /** The price that a supplier would move to, and what it would gain per period. */
  public record Temptation(double price, double gain) {}

  /** One source's new price, and what each supplier earns after the move. */
  public record Move(String source, Map<String, Double> prices, Map<String, Double> profits) {}

  /**
   * Unit prices with the same margin, and a fixed fee per period to each supplier.
   *
   * @param leastFees below which each supplier is worse off; negative if it could pay the buyer
   * @param mostFees of the two together, above which the buyer is worse off
   * @param deal the fees that share the chain's gain in thirds; without fees if there is no gain
   */
  public record EqualMargins(
      double margin,
      Map<String, Estimate> leastFees,
      Estimate mostFees,
      boolean feasible,
      Deal deal) {}

  /**
   * A lower regular price in return for a standing order, whose size the buyer chooses.
   *
   * @param acceptable by party, the discounts per unit that leave it no worse off
   * @param feasible those that leave all three no worse off
   * @param deal at the middle of the widest feasible range, if there is one
   */
  public record Discount(
      Map<String, List<Range>> acceptable, List<Range> feasible, @Nullable Deal deal) {}

  /** Both ends are included. */
  public record Range(double from, double to) {}
}
