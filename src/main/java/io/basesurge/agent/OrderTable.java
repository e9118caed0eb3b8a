package io.basesurge.agent;

import io.basesurge.stats.Sum;
import java.util.Arrays;

/**
 * The open orders of a party that shares what is short, by buyer. They lie in one array, since a
 * queue for each of many buyers would keep a large network waiting for memory.
 */
final class OrderTable {
  private static final int NUMBER = 0;
  private static final int DUE_AND_LINK = 1;
  private static final int QUANTITY = 2;
  private static final int PRICE = 3;
  private static final int WIDTH = 4;

  /** A column for each buyer, and a row for its oldest order, one for its next, and so on. */
  private long[] table;

  private final int row;

  /** By the buyer's rank: where its column ends. */
  private final int[] ends;

  /** The greatest value of {@link #DUE_AND_LINK} so far. It spares most looks at the row above. */
  private long latest = Long.MIN_VALUE;

  private final Shares shares;

  OrderTable(int ranks, boolean wholeUnits) {
    shares = new Shares(ranks, wholeUnits);
    ends = new int[ranks];
    Arrays.setAll(ends, rank -> rank * WIDTH);
    row = ranks * WIDTH;
    table = new long[4 * row];
  }

  /** Puts an order behind the buyer's that were seen earlier, or at once on no later link. */
  void add(int rank, long number, int link, int due, double quantity, double price) {
    int place = ends[rank];
    ends[rank] = Math.addExact(place, row);
    if (place >= table.length) {
      table = Arrays.copyOf(table, Math.multiplyExact(2, table.length));
    }
    long key = ((long) due << 32) | link;
    for (; key < latest && place >= row && table[place - row + DUE_AND_LINK] > key; place -= row) {
      move(place - row, place);
    }
    latest = Math.max(latest, key);
    table[place + PRICE] = Double.doubleToRawLongBits(price);
    table[place + NUMBER] = number;
    table[place + DUE_AND_LINK] = key;
    table[place + QUANTITY] = Double.doubleToRawLongBits(quantity);
  }

  private void move(int from, int to) {
    table[to + PRICE] = table[from + PRICE];
    table[to + NUMBER] = table[from + NUMBER];
    table[to + DUE_AND_LINK] = table[from + DUE_AND_LINK];
    table[to + QUANTITY] = table[from + QUANTITY];
  }

  private double quantity(int at) {
    return Double.longBitsToDouble(table[at + QUANTITY]);
  }

  /** Hands over all orders, for a book that takes new terms. */
  void copyTo(Entries all) {
    for (int rank = 0; rank < ends.length; rank++) {
      for (int at = rank * WIDTH; at != ends[rank]; at += row) {
        long key = table[at + DUE_AND_LINK];
        double price = Double.longBitsToDouble(table[at + PRICE]);
        all.add(table[at + NUMBER], (int) key, (int) (key >> 32), quantity(at), price, 0);
      }
    }
  }

  /** Has the book fill each buyer's orders, oldest first, as far as its share goes. */
  void serve(OrderBook book, double available, boolean rationed, int period, Port port) {
    if (rationed) {
      for (int rank = 0; rank < ends.length; rank++) {
        shares.claim(rank, Sum.ofBits(table, rank * WIDTH + QUANTITY, ends[rank] + QUANTITY, row));
      }
      shares.divide(available);
    }
    for (int rank = 0; rank < ends.length; rank++) {
      double left = rationed ? shares.of(rank) : available - book.shipped();
      int top = rank * WIDTH;
      int end = ends[rank];
      int at = top;
      for (; at != end; at += row) {
        double open = quantity(at);
        if (!book.reaches(left, open)) {
          break;
        }
        long key = table[at + DUE_AND_LINK];
        double price = Double.longBitsToDouble(table[at + PRICE]);
        double sent =
            book.fill(
                table[at + NUMBER], (int) key, (int) (key >> 32), open, price, left, period, port);
        left -= sent;
        if (sent != open) {
          table[at + QUANTITY] = Double.doubleToRawLongBits(open - sent);
          break;
        }
      }
      if (at != top) {
        for (; at != end; at += row, top += row) {
          move(at, top);
        }
        ends[rank] = top;
      }
    }
  }
}
