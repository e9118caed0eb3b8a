package io.basesurge.report.replay;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Source;
import io.basesurge.report.Table;
import io.basesurge.report.Words;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Events in plain words. */
public record EventWords(Network network) {

  Table<Event> table(List<Event> events) {
    return new Table<>("", events)
        .text("Event", Event::number)
        .text("Period", Event::period)
        .text("Type", event -> event.type().key())
        .text("What happened", this::of);
  }

  /** "Event 12, period 2: buyer orders 5 from regular at 4". */
  String headline(Event event) {
    return Words.say("Event {0}, period {1}: {2}.", event.number(), event.period(), of(event));
  }

  public String of(Event event) {
    if (event instanceof Event.Opening opening) {
      return say(event, "{0} opens with net stock {2}", opening.netStock());
    } else if (event instanceof Event.Order order) {
      String sentence =
          isLine(order.link())
              ? "{0} orders {2} to be assembled{3}"
              : "{0} orders {2} from {1}{3} at {4}{5?, to be seen in period {5}|}";
      Integer seen = order.isDelayed() ? order.due() : null;
      return say(event, sentence, order.quantity(), via(order.link()), order.price(), seen);
    } else if (event instanceof Event.OrderArrival order) {
      return say(event, "{1} sees {0}'s order of {2}{3}", order.quantity(), via(order.link()));
    } else if (event instanceof Event.Shipment goods) {
      return say(
          event,
          isLine(goods.link())
              ? "{0} starts to assemble {2}{3} for order {4}, due in period {5}{6?; {6:#period} late|}{7?; {7} not yet started|}"
              : "{0} ships {2} to {1}{3} for order {4}, due in period {5}{6?; {6:#period} late|}{7?; {7} still owed|}{8?; {8} in overtime|}",
          goods.quantity(),
          via(goods.link()),
          goods.order(),
          goods.due(),
          goods.waited(),
          goods.remaining(),
          goods.overtime());
    } else if (event instanceof Event.Delivery goods) {
      String sentence =
          isLine(goods.link())
              ? "{0} finishes {2}{3} for order {4}"
              : "{1} receives {2} from {0}{3} for order {4}";
      return say(event, sentence, goods.quantity(), via(goods.link()), goods.order());
    } else if (event instanceof Event.CustomerDemand demand) {
      return say(event, "customers ask {1} for {2}", demand.quantity());
    } else if (event instanceof Event.Sale sale) {
      double late = sale.quantity() - sale.onTime();
      return say(event, "{0} hands customers {2}{3?, {3} of it late|}", sale.quantity(), late);
    } else if (event instanceof Event.LostSale lost) {
      return say(event, "{0} loses sales of {2}", lost.quantity());
    } else if (event instanceof Event.Closing closing) {
      return say(
          event,
          "{0} closes with {2?{3} on hand, {4} owed and {5} on order|{4} owed}",
          network.party(event.sender()).holdsStock(),
          closing.onHand(),
          closing.backlog(),
          closing.onOrder());
    } else if (event instanceof Event.Outage outage) {
      return say(event, "an outage {2?begins|ends} at {1}", outage.starts());
    } else if (event instanceof Event.DemandReport report) {
      return say(event, "{0} tells {1} of an end demand of {2}", report.quantity());
    } else if (event instanceof Event.Quote quote) {
      return say(
          event,
          "{0} quotes {1} a price of {2}{3}, after {4}",
          quote.price(),
          via(quote.link()),
          quote.previousPrice());
    }
    return say(event, "{0} takes up {2}", ((Event.PolicyChange) event).policy());
  }

  /** The sender is value 0 and the receiver 1; the others follow. */
  private String say(Event event, String sentence, @Nullable Object... more) {
    Stream<String> parties = Stream.of(name(event.sender()), name(event.receiver()));
    return Words.say(sentence, Stream.concat(parties, Stream.of(more)).toArray());
  }

  private boolean isLine(int link) {
    return network.link(link).isLine();
  }

  private String name(int party) {
    return party == Network.OUTSIDE ? "" : network.name(party);
  }

  private String via(int link) {
    Source source = network.link(link).source();
    return !source.assembles() && source.name().equals(source.from())
        ? ""
        : " (" + source.name() + ")";
  }
}
