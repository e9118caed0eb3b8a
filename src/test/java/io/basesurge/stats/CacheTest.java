package io.basesurge.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CacheTest {
  @Test
  void forgetsTheLeastRecentlyUsedOnceFullButKeepsTheLatest() {
    Cache<String, String> cache = new Cache<>(4, String::length);
    List<String> worked = new ArrayList<>();

    for (String key : List.of("aa", "bb", "aa", "cc", "aa", "bb", "too long", "too long")) {
      Supplier<String> work =
          () -> {
            worked.add(key);
            return key;
          };
      assertThat(cache.get(key, work)).isEqualTo(key);
    }

    assertThat(worked).containsExactly("aa", "bb", "cc", "bb", "too long");
  }
}
