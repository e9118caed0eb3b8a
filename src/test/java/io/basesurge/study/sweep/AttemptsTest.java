package io.basesurge.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.model.Failures;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class AttemptsTest {
  private final AtomicIntegerArray tries = new AtomicIntegerArray(2);

  @Test
  void aCaseThatLostItsMemoryToAnotherIsTriedAgainAlone() {
    Phaser together = new Phaser(2);
    Attempts attempts =
        new Attempts(
            index -> {
              boolean first = tries.incrementAndGet(index) == 1;
              if (first) {
                together.arriveAndAwaitAdvance();
              }
              if (first || index == 1) {
                throw new OutOfMemoryError();
              }
              return Studies.record(index);
            });
    CompletableFuture<CaseRecord> greedy =
        CompletableFuture.supplyAsync(() -> attempts.of(1), task -> new Thread(task).start());

    assertThat(attempts.of(0)).isEqualTo(Studies.record(0));
    assertThat(greedy.join().failure()).isEqualTo(Failures.OUT_OF_MEMORY);
  }

  @Test
  void aCaseThatWasAloneIsTriedOnceWhateverItThrows() {
    Attempts attempts =
        new Attempts(
            index -> {
              tries.incrementAndGet(index);
              throw index == 0 ? new OutOfMemoryError() : new InternalError("broken");
            });

    assertThat(attempts.of(0).failure()).isEqualTo(Failures.OUT_OF_MEMORY);
    assertThat(attempts.of(1).failure()).contains("broken");
    assertThat(tries).hasArray(new int[] {1, 1});
  }
}
