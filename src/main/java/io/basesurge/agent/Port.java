package io.basesurge.agent;

import io.basesurge.event.Event;

/**
 * All that an agent can say. Each call is one {@link Event}, whose record explains the arguments,
 * and those that others refer to return its number.
 */
public sealed interface Port permits DirectPort, RecordingPort {
  long order(
      int link,
      long cause,
      double quantity,
      double price,
      int due,
      double netStock,
      double position,
      double nearPosition,
      double forecast);

  /** An order for parts, which shows nothing of what the buyer saw. */
  void partOrder(int link, long cause, double quantity, double price, int due);

  void orderArrival(int link, long order, double quantity);

  long shipment(
      int link,
      long cause,
      double quantity,
      double price,
      long order,
      int due,
      int waited,
      double remaining,
      double overtime);

  /** A shipment of parts. They are at the assembler at once, and have no delivery. */
  void partShipment(
      int link,
      long cause,
      double quantity,
      double price,
      long order,
      int waited,
      double remaining,
      double overtime);

  long delivery(int link, long shipment, double quantity, double price, long order);

  void demand(int party, double quantity);

  void demandReport(int party, int receiver, long cause, double quantity);

  void sale(int party, long cause, double quantity, double onTime);

  void lostSale(int party, long cause, double quantity);

  void closing(int party, long cause, double onHand, double backlog, double onOrder, double parts);

  /** The number that the next event must have. */
  long nextEvent();

  /** Any event that does not come period after period. */
  long post(Event event);
}
