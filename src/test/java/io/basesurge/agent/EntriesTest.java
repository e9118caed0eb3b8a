package io.basesurge.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EntriesTest {
  private record Entry(long number, int link, int due) {}

  @Test
  void itKeepsAndSortsEntriesAsAListWould() {
    Random random = new Random(1);
    Entries entries = new Entries(1);
    List<Entry> expected = new ArrayList<>();
    long number = 0;
    for (int round = 0; round < 300; round++) {
      for (int left = random.nextInt(round % 50 == 0 ? 500 : 8); left > 0; left--) {
        Entry entry = new Entry(++number, random.nextInt(40), round - 5 - random.nextInt(2));
        entries.add(entry.number(), entry.link(), entry.due(), 0.5 * number, 2, 0);
        expected.add(entry);
      }
      entries.sortFrom(round - 6);
      expected.sort(Comparator.comparingInt(Entry::due).thenComparingInt(Entry::link));
      for (int left = random.nextInt(expected.size() + 1); left > 0; left--) {
        assertThat(new Entry(entries.number(), entries.link(), entries.due()))
            .isEqualTo(expected.remove(0));
        assertThat(entries.quantity()).isEqualTo(0.5 * entries.number());
        entries.removeFirst();
      }
      assertThat(entries.isEmpty()).isEqualTo(expected.isEmpty());
    }
  }

  @Test
  void shipmentsThatOvertakeComeOutByDateAndSumByPeriod() {
    Random random = new Random(2);
    Entries entries = new Entries(3);
    List<Entry> expected = new ArrayList<>();
    long number = 0;
    for (int now = 0; now < 500; now++) {
      for (int left = random.nextInt(now % 50 == 0 ? 60 : 4); left > 0; left--) {
        Entry entry = new Entry(++number, 0, now + random.nextInt(12));
        entries.add(number, 0, entry.due(), (double) number, 0, -number);
        entries.placeLast();
        expected.add(entry);
      }
      expected.sort(Comparator.comparingInt(Entry::due));
      int from = now + random.nextInt(4);
      int to = from - 1 + random.nextInt(10);

      assertThat((long) entries.sum(from, to))
          .isEqualTo(
              expected.stream()
                  .filter(entry -> from <= entry.due() && entry.due() <= to)
                  .mapToLong(Entry::number)
                  .sum());
      for (; entries.due() <= now; entries.removeFirst()) {
        assertThat(new Entry(-entries.reference(), 0, entries.due())).isEqualTo(expected.remove(0));
      }
    }
    assertThat(expected).allMatch(entry -> entry.due() >= 500);
  }
}
