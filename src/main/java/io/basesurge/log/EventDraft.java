package io.basesurge.log;

import io.basesurge.event.Detail;
import io.basesurge.event.Event;
import io.basesurge.event.EventType;
import io.basesurge.model.PolicySpec;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** An event's fields, gathered one by one and then made into the event. */
final class EventDraft {
  static final List<EventType> TYPES =
      Stream.of(EventType.values()).sorted(Comparator.comparingInt(EventType::code)).toList();
  static final List<Detail> DETAILS = List.of(Detail.values());

  final double[] details = new double[DETAILS.size()];
  EventType type = EventType.OPENING;
  long number;
  int period;
  int sender;
  int receiver;
  long cause;
  int link;
  PolicySpec policy = PolicySpec.of("");

  Event build() {
    return switch (type) {
      case OPENING ->
          new Event.Opening(number, period, sender, receiver, cause, of(Detail.NET_STOCK));
      case ORDER ->
          new Event.Order(
              number,
              period,
              sender,
              receiver,
              cause,
              link,
              of(Detail.QUANTITY),
              of(Detail.PRICE),
              (int) of(Detail.DUE),
              of(Detail.NET_STOCK),
              of(Detail.POSITION),
              of(Detail.NEAR_POSITION),
              of(Detail.FORECAST));
      case ORDER_ARRIVAL ->
          new Event.OrderArrival(
              number, period, sender, receiver, cause, link, of(Detail.QUANTITY));
      case SHIPMENT ->
          new Event.Shipment(
              number,
              period,
              sender,
              receiver,
              cause,
              link,
              of(Detail.QUANTITY),
              of(Detail.PRICE),
              (long) of(Detail.ORDER),
              (int) of(Detail.DUE),
              (int) of(Detail.WAITED),
              of(Detail.REMAINING),
              of(Detail.OVERTIME));
      case DELIVERY ->
          new Event.Delivery(
              number,
              period,
              sender,
              receiver,
              cause,
              link,
              of(Detail.QUANTITY),
              of(Detail.PRICE),
              (long) of(Detail.ORDER));
      case DEMAND ->
          new Event.CustomerDemand(number, period, sender, receiver, cause, of(Detail.QUANTITY));
      case SALE ->
          new Event.Sale(
              number, period, sender, receiver, cause, of(Detail.QUANTITY), of(Detail.ON_TIME));
      case LOST_SALE ->
          new Event.LostSale(number, period, sender, receiver, cause, of(Detail.QUANTITY));
      case CLOSING ->
          new Event.Closing(
              number,
              period,
              sender,
              receiver,
              cause,
              of(Detail.ON_HAND),
              of(Detail.BACKLOG),
              of(Detail.ON_ORDER),
              of(Detail.PARTS));
      case OUTAGE_START, OUTAGE_END ->
          new Event.Outage(number, period, sender, receiver, cause, type == EventType.OUTAGE_START);
      case DEMAND_REPORT ->
          new Event.DemandReport(number, period, sender, receiver, cause, of(Detail.QUANTITY));
      case QUOTE ->
          new Event.Quote(
              number,
              period,
              sender,
              receiver,
              cause,
              link,
              of(Detail.PRICE),
              of(Detail.PREVIOUS_PRICE),
              of(Detail.PROFIT),
              of(Detail.PREVIOUS_PROFIT));
      case POLICY_CHANGE -> new Event.PolicyChange(number, period, sender, receiver, cause, policy);
    };
  }

  private double of(Detail detail) {
    return details[detail.slot()];
  }
}
