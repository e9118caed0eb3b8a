package io.basesurge.report.replay;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import io.basesurge.model.Source;
import io.basesurge.report.TextTable;
import io.basesurge.report.Words;
import java.util.List;

/** Events in plain words. */
public record EventWords(Network network) {

  String table(List<Event> events) {
    TextTable table = new TextTable(4, List.of("Event", "Period", "Type", "What happened"));
    events.forEach(
        event ->
            table.row(
                Long.toString(event.number()),
                Integer.toString(event.period()),
                event.type().key(),
                of(event)));
    return table.toString();
  }

  /** "Event 12, period 2: buyer orders 5 from regular at 4". */
  String headline(Event event) {
    return Words.paragraph(
        "", "Event %s, period %s: %s.".formatted(event.number(), event.period(), of(event)));
  }

  public String of(Event event) {
    String sender = name(event.sender());
    String receiver = name(event.receiver());
    if (event instanceof Event.Opening opening) {
      return sender + " opens with net stock " + Words.number(opening.netStock());
    } else if (event instanceof Event.Order order) {
      return "%s orders %s from %s%s at %s%s"
          .formatted(
              sender,
              Words.number(order.quantity()),
              receiver,
              via(order.link()),
              Words.number(order.price()),
              order.isDelayed() ? ", to be seen in period " + order.due() : "");
    } else if (event instanceof Event.OrderArrival arrival) {
      return "%s sees %s's order of %s%s"
          .formatted(receiver, sender, Words.number(arrival.quantity()), via(arrival.link()));
    } else if (event instanceof Event.Shipment shipment) {
      return "%s ships %s to %s%s for order %s, due in period %s%s"
          .formatted(
              sender,
              Words.number(shipment.quantity()),
              receiver,
              via(shipment.link()),
              shipment.order(),
              shipment.due(),
              troubles(shipment));
    } else if (event instanceof Event.Delivery delivery) {
      return "%s receives %s from %s%s for order %s"
          .formatted(
              receiver,
              Words.number(delivery.quantity()),
              sender,
              via(delivery.link()),
              delivery.order());
    } else if (event instanceof Event.CustomerDemand demand) {
      return "customers ask " + receiver + " for " + Words.number(demand.quantity());
    } else if (event instanceof Event.Sale sale) {
      double late = sale.quantity() - sale.onTime();
      return sender
          + " hands customers "
          + Words.number(sale.quantity())
          + (late > 0 ? ", " + Words.number(late) + " of it late" : "");
    } else if (event instanceof Event.LostSale lost) {
      return sender + " loses sales of " + Words.number(lost.quantity());
    } else if (event instanceof Event.Closing closing) {
      return network.party(event.sender()).holdsStock()
          ? "%s closes with %s on hand, %s owed and %s on order"
              .formatted(
                  sender,
                  Words.number(closing.onHand()),
                  Words.number(closing.backlog()),
                  Words.number(closing.onOrder()))
          : sender + " closes with " + Words.number(closing.backlog()) + " owed";
    } else if (event instanceof Event.Outage outage) {
      return "an outage " + (outage.starts() ? "begins" : "ends") + " at " + receiver;
    } else if (event instanceof Event.DemandReport report) {
      return "%s tells %s of an end demand of %s"
          .formatted(sender, receiver, Words.number(report.quantity()));
    } else if (event instanceof Event.Quote quote) {
      return "%s quotes %s a price of %s%s, after %s"
          .formatted(
              sender,
              receiver,
              Words.number(quote.price()),
              via(quote.link()),
              Words.number(quote.previousPrice()));
    }
    return sender + " takes up " + Words.policy(((Event.PolicyChange) event).policy());
  }

  private static String troubles(Event.Shipment shipment) {
    return (shipment.waited() > 0
            ? "; " + Numbers.count(shipment.waited(), "period") + " late"
            : "")
        + (shipment.remaining() > 0
            ? "; " + Words.number(shipment.remaining()) + " still owed"
            : "")
        + (shipment.overtime() > 0
            ? "; " + Words.number(shipment.overtime()) + " in overtime"
            : "");
  }

  private String name(int party) {
    return party == Network.OUTSIDE ? "" : network.party(party).name();
  }

  private String via(int link) {
    Source source = network.link(link).source();
    return source.name().equals(source.from()) ? "" : " (" + source.name() + ")";
  }
}
