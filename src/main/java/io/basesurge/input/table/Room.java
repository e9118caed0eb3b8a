package io.basesurge.input.table;

import io.basesurge.model.BadInputException;

/** Says what memory a large table needs, before it runs out. */
final class Room {
  private static final int STEP_IN_MEGABYTES = 128;

  private Room() {}

  static void check(String origin, byte[] content, char separator) {
    check(origin, content, separator, Runtime.getRuntime().maxMemory());
  }

  /** The bytes for each row and cell are measured, and include those of reading a history. */
  static void check(String origin, byte[] content, char separator, long heap) {
    long rows = 0;
    long cells = 0;
    for (byte letter : content) {
      rows += letter == '\n' ? 1 : 0;
      cells += letter == '\n' || letter == separator ? 1 : 0;
    }
    long need = 2L * content.length + 4 * Math.min(cells, Grid.MOST_CELLS) + 36 * rows;
    if (need > heap) {
      // Java keeps up to a sixth of what -Xmx names to itself.
      long megabytes = (((need * 6 / 5) >> 20) / STEP_IN_MEGABYTES + 1) * STEP_IN_MEGABYTES;
      throw new BadInputException(
          "%s: needs about %s MB of memory, and Java may use %s; give it more with JAVA_OPTS=-Xmx%sm, or split the file by item"
              .formatted(origin, megabytes, heap >> 20, megabytes));
    }
  }
}
