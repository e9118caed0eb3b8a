package io.basesurge.log;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.Runs;
import io.basesurge.event.Event;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventStoreTest {
  @Test
  void eventsBeyondItsMemoryComeBackFromTheFile() {
    List<Event> events =
        Runs.events(
            Runs.scenario(
                """
        {periods: 8000, parties: {maker: {}, shop: {demand: {distribution: 'poisson', mean: 4},
          sources: {maker: {lead_time: 2}}, policy: {type: 'base-stock', level: 12}}}}"""));
    try (EventStore store = new EventStore(200_000)) {
      events.forEach(store::add);
      for (int i = events.size() - 1; i >= 0; i -= 7) {
        Event event = events.get(i);
        assertThat(store.get(event.number())).isEqualTo(event);
        if (event instanceof Event.Closing) {
          assertThat(store.lastOf(event.period())).isEqualTo(event.number());
        }
      }
    }
  }
}
