package io.basesurge.policy;

import io.basesurge.model.CaseSize;
import io.basesurge.model.Demand;
import io.basesurge.model.Lots;
import io.basesurge.model.Network;
import io.basesurge.model.PolicySpec;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Where a party never forgets its opening stock. */
public final class OpeningStock {
  /** A case below this share of demand's standard deviation makes no difference that shows. */
  private static final double SMALLEST = 0.02;

  private OpeningStock() {}

  /**
   * The case in which all demand on the party comes and all its orders go, so that its position
   * keeps any odd units for ever; 0 if there is none, or it is the unit itself. Lost sales forget
   * them.
   */
  public static double caseSize(Site site) {
    Network network = site.network();
    Demand demand = site.party().demand();
    DoubleStream sizes =
        Stream.of(
                Stream.ofNullable(demand).mapToDouble(CaseSize::of),
                network.outlets(site.index()).stream()
                    .mapToDouble(link -> link.quantity() * lot(network, link)),
                network.sources(site.index()).stream()
                    .filter(link -> site.spec().mayUse(link.source()))
                    .mapToDouble(link -> lot(network, link)))
            .flatMapToDouble(each -> each);
    double size =
        sizes
            .reduce((one, other) -> one == 0 || other == 0 ? 0 : CaseSize.common(one, other))
            .orElse(0);
    boolean shows =
        size > (site.wholeUnits() ? 1 : 0)
            && size
                > SMALLEST
                    * (demand == null
                        ? 0
                        : demand.baseline().isRandom() ? demand.baseline().sd() : demand.mean());
    return shows && site.party().lostSaleCost() == null ? size : 0;
  }

  /** What every order to the link's source is a multiple of, or 0. */
  private static double lot(Network network, Network.Link link) {
    PolicySpec policy = network.party(link.buyer()).orderingPolicy();
    Lots lots = link.source().lots();
    double batch =
        policy.is(Policies.R_Q) ? policy.parameters().getOrDefault(Keys.QUANTITY.key(), 0.0) : 0;
    if (batch == 0) {
      return lots.multiple();
    }
    return lots.multiple() > 0
        ? (CaseSize.common(batch, lots.multiple()) == lots.multiple() && batch >= lots.minOrder()
            ? batch
            : lots.multiple())
        : CaseSize.common(batch, batch >= lots.minOrder() ? 0 : lots.minOrder());
  }

  /** Whether a standing order equals a demand that never varies, beside a stated opening stock. */
  public static boolean keepsSurplus(Site site) {
    Demand demand = site.party().demand();
    Double standing = site.spec().parameters().get(Keys.STANDING_ORDER.key());
    return site.party().initialStock() != null
        && demand != null
        && demand.neverVaries()
        && standing != null
        && standing == demand.mean()
        && site.network().outlets(site.index()).isEmpty();
  }
}
