package io.basesurge.agent;

import io.basesurge.event.Event;
import org.jspecify.annotations.Nullable;

/** A supplier that makes to order, up to its capacity. */
public final class Maker implements Agent {
  final OrderBook book;
  private final int self;
  private @Nullable Quoter quoter;

  private double available;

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
    available = chain.network().party(self).limit();
    quoter = chain.quotes(self) ? new Quoter(chain, self, quoter) : null;
    book.reportTo(quoter);
  }

  @Override
  public void receive(Event message) {
    if (quoter != null && message instanceof Event.Quote rival) {
      quoter.hear(rival);
    } else {
      book.receive(message);
    }
  }

  @Override
  public void act(int period, Step step, Port port) {
    if (step == Step.SHIPMENTS) {
      ship(period, port);
    } else if (step == Step.QUOTES && quoter != null) {
      quoter.act(period, port);
    } else {
      throw new IllegalStateException("this supplier has no part in " + step);
    }
  }

  /** Whether its turn to ship would come to nothing. */
  public boolean isIdle() {
    return book.isEmpty() && quoter == null;
  }

  public void ship(int period, Port port) {
    book.openPost(period, port);
    book.ship(period, available, port);
    if (book.owed() > 0) {
      port.closing(self, book.holdUp(), 0, book.owed(), 0, Double.NaN);
    }
    if (quoter != null && period > 0) {
      quoter.closed(book.owed());
    }
  }
}
