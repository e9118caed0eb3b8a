package io.basesurge.stats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchMeansTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16})
  void fewerThanTwoReplicationsShowNoMemory(int batches) {
    BatchMeans figure = new BatchMeans(batches);
    assertThat(figure.memory(1)).isZero();

    figure.add(batch -> batch);
    assertThat(figure.memory(1)).isZero();
  }
}
