package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Lots;
import io.basesurge.model.Network;
import io.basesurge.model.Source;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of a buyer's sources at work: its terms, and the orders that have not yet left it. */
final class Route {
  /** The most shipments for which there is room from the start. */
  private static final int ROOM = 32;

  /** Orders not yet shipped in full or, on a line, started; in the order in which they will be. */
  final Entries unshipped = new Entries(1);

  /** The goods on the way, in the order in which they will come. The reference is the order. */
  final Entries arriving;

  /** Its own link, and the last of those of its parts, which follow it. */
  final int link;

  final int lastLink;

  /** Its place among the sources, and the route before it there. */
  final int place;

  final @Nullable Route slower;

  @Nullable Route faster;

  /** Present if the source assembles. */
  final @Nullable Assembly assembly;

  Source source;
  int time;
  int orderDelay;
  double price;
  double onOrder;
  double justOrdered;
  double orderedSoFar;
  private @Nullable Lots lots;
  private int leadTime;
  private int latestDue = Integer.MIN_VALUE;
  private int latestArrival;

  private double shippedOfOldest;

  Route(Network network, Network.Link link, Draws draws, @Nullable Route slower) {

    this.slower = slower;
    if (slower != null) {
      slower.faster = this;
    }
    place = slower == null ? 0 : slower.place + 1;
    this.link = link.index();
    lastLink = link.index() + (link.isLine() ? link.source().inputs().size() : 0);
    source = link.source();
    assembly = link.isLine() ? new Assembly(network, link, draws) : null;
    takeTerms(link);
    arriving = new Entries(Math.min(leadTime, ROOM) + 1);
  }

  void adopt(Network terms, Draws draws) {
    takeTerms(terms.link(link));
    if (assembly != null) {
      assembly.adopt(terms, draws);
    }
  }

  private void takeTerms(Network.Link terms) {
    source = terms.source();
    time = source.wholeTime();
    orderDelay = source.orderDelay();
    leadTime = time - orderDelay;
    lots = source.lots().isNone() ? null : source.lots();
  }

  /** Fits a wish to the source's lots, and holds it as this period's order. */
  void decide(double wish, int period) {
    justOrdered = lots == null ? wish : lots.order(wish, period);
  }

  /** Notes an order that has gone out, and orders the parts for it unless it was started before. */
  void ordered(long number, double quantity, int due, Port port) {
    unshipped.add(number, link, due, quantity, price, 0);
    // Only an order delay that is shortened in mid-run lets a newer order be seen first.
    if (due < latestDue) {
      unshipped.placeLast();
    } else {
      latestDue = due;
    }
    onOrder += quantity;
    if (assembly != null && due > 0) {
      assembly.orderParts(number, quantity, due, port);
    }
  }

  /** Takes a message of goods or parts. */
  void receive(Event.Shipment news) {
    if (news.link() == link) {
      notice(
          news.number(), news.quantity(), news.price(), news.order(), news.due(), news.remaining());
    } else {
      Objects.requireNonNull(assembly).receive(news.number(), news.link(), news.quantity());
    }
  }

  /** Takes the notice of a shipment, whose goods then wait until they are due. */
  void notice(long number, double quantity, double paid, long order, int due, double remaining) {
    shipped(number, order, remaining);
    arriving.add(number, link, due, quantity, paid, order);
    if (due < latestArrival) {
      arriving.placeLast();
    } else {
      latestArrival = due;
    }
  }

  /** A source's orders are filled oldest first, so a notice is about the oldest. */
  private void shipped(long notice, long order, double remaining) {
    if (unshipped.isEmpty() || unshipped.number() != order) {
      throw new IllegalStateException(
          "event "
              + notice
              + " ships an order that is not the oldest open one, so a message was lost");
    }
    if (remaining == 0) {
      unshipped.removeFirst();
      shippedOfOldest = 0;
    } else {
      shippedOfOldest = unshipped.quantity() - remaining;
    }
  }

  /** What has yet to leave of the oldest open order. */
  double restOfOldest() {
    return unshipped.quantity() - shippedOfOldest;
  }

  /** Takes in the first of the goods on the way, and returns the number of that event. */
  long deliver(Port port) {
    double quantity = arriving.quantity();
    long delivery =
        port.delivery(link, arriving.number(), quantity, arriving.price(), arriving.reference());
    arriving.removeFirst();
    onOrder = arriving.isEmpty() && unshipped.isEmpty() ? 0 : onOrder - quantity;
    return delivery;
  }

  /**
   * What is expected in periods {@code now + first} to {@code now + last}. An unshipped order is
   * taken to be shipped on time or, if it is late, now.
   */
  double expected(int now, int first, int last) {
    double sum = arriving.sum(now + first, now + last);
    for (int i = 0; leadTime <= last && unshipped.due(i) - now <= last - leadTime; i++) {
      if (first <= Math.max(0, unshipped.due(i) - now) + leadTime) {
        sum += i == 0 ? restOfOldest() : unshipped.quantity(i);
      }
    }
    return sum;
  }
}
