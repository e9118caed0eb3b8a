package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Party;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A supplier that makes to order, up to its capacity. */
final class Maker implements Agent {
  private final int self;
  private final OrderBook book;
  private @Nullable Quoter quoter;
  private double capacity;
  private boolean overtime;

  Maker(Chain chain, int self, Draws draws) {
    this.self = self;
    book = new OrderBook(chain.network(), self, draws);
    takeTerms(chain);
  }

  @Override
  public void adopt(Chain chain, Draws draws) {
    book.adopt(chain.network(), draws);
    takeTerms(chain);
  }

  private void takeTerms(Chain chain) {
    Party party = chain.network().party(self);
    capacity = party.capacity() == null ? Double.POSITIVE_INFINITY : party.capacity();
    overtime = party.overtimeCost() != null;
    quoter = chain.quotes(self) ? new Quoter(chain, self, quoter) : null;
  }

  @Override
  public void act(int period, Step step, List<Event> inbox, Outbox outbox) {
    if (step == Step.QUOTES) {
      Objects.requireNonNull(quoter).act(period, inbox, outbox);
      return;
    }
    for (int i = 0; i < inbox.size(); i++) {
      book.receive(inbox.get(i), period, outbox);
    }
    book.ship(period, overtime ? Double.POSITIVE_INFINITY : capacity, capacity, outbox);
    if (book.owed() > 0) {
      outbox.post(
          new Event.Closing(outbox.number(), period, self, self, book.holdUp(), 0, book.owed(), 0));
    }
    if (quoter != null && period > 0) {
      quoter.observe(outbox.events(), book.owed());
    }
  }
}
