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
    Entries entries = new Entries();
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
      assertThat(entries.size()).isEqualTo(expected.size());
    }
  }
}
