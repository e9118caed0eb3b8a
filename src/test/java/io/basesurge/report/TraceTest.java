package io.basesurge.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class TraceTest {
  @Property(tries = 200, seed = "8")
  void thinningKeepsTruePointsInOrderWithBothExtremes(
      @ForAll @Size(min = 1, max = 300) List<Integer> values,
      @ForAll @IntRange(min = 2, max = 400) int room) {
    Trace trace = new Trace(Trace.stretch(values.size(), room));
    IntStream.range(0, values.size()).forEach(i -> trace.add(i, values.get(i)));
    List<Integer> periods = new ArrayList<>();
    trace.forEach(
        (period, value) -> {
          assertThat(value).isEqualTo(values.get(period).doubleValue());
          periods.add(period);
        });

    assertThat(periods).isSorted().doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(room + 1);
    assertThat(periods.stream().map(values::get))
        .contains(Collections.min(values), Collections.max(values));
    if (values.size() <= room) {
      assertThat(periods).hasSameSizeAs(values);
    }
  }
}
