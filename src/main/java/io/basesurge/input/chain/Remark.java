package io.basesurge.input.chain;

/** What an import may have to assume or leave out, in the order in which it is said. */
enum Remark {
  CONTROL(
      "Control is centralized, and a stage that is short serves its buyers in proportion. Times, demand and costs count in one and the same period."),
  OUTSIDE("A stage with no link into it buys from %s, which has no limit."),
  HOLDING("Holding costs %s of a stage's cumulative cost per period."),
  CHEAPEST("A stage with several sources takes its cumulative cost from the cheapest."),
  UNCHARGED(
      "The stages' costs are not charged, since no choice changes them: the cost shown is that of stock and shortage."),
  CHARGED(
      "Each stage's cost is charged per unit, as unit_cost. A link's price only moves money between stages."),
  PRICE_AS_COST(
      "A supplier with no cost of its own costs the chain the lowest price on its links."),
  BACKORDER(
      "A backorder at a stage with demand costs its holding cost times s / (1 - s), where s is its service level."),
  USUAL_SERVICE(
      "No column gives a service level or a cost of shortage, so the service level is %s."),
  GAMMA("Demand is gamma, and independent between stages and periods."),
  POISSON("No column gives the spread of demand, so it is Poisson; add a column demand_sd."),
  ROUNDED(
      "A time with a fraction is rounded at random: 2.3 is 2 or 3, with probabilities 0.7 and 0.3."),
  UNTIMED(
      "No column gives the stages' times, so a stage with no link into it is supplied at once."),
  JOURNEY(
      "A link with a time or terms of its own into an assembly is a party that keeps no stock, such as %s."),
  ALTERNATIVE(
      "An alternative takes its link's time. The stage's time and cost come on top, unless the stage can also make the product."),
  EVEN_SPLIT(
      "Sources that are equally fast, as at %s, share the orders evenly; a column share or lead_time on the links changes that."),
  LEVEL("At a stage with several sources, the level is that of the slowest."),
  ACCEPTED_WAIT(
      "Left out %s, the wait that customers accept: demand that is not served at once counts as short."),
  INNER_SERVICE("Left out the service level of stages with no demand, such as %s."),
  IDLE("Some stages have no demand and supply no other, such as %s."),
  UNUSED_OF_STAGES("Left out these columns of the stages: %s."),
  UNUSED_OF_LINKS("Left out these columns of the links: %s.");

  private final String words;

  Remark(String words) {
    this.words = words;
  }

  String about(String subject) {
    return words.replace("%s", subject);
  }
}
