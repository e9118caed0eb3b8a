package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.event.Detail;
import io.basesurge.event.Event;
import io.basesurge.log.LogFormat;
import io.basesurge.log.LogHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Events as CSV: a column for every key that any event has, and the event in words. */
final class EventRows {
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  LogFormat.NUMBER,
                  LogFormat.PERIOD,
                  LogFormat.TYPE,
                  LogFormat.SENDER,
                  LogFormat.RECEIVER,
                  LogFormat.CAUSE,
                  LogFormat.SOURCE),
              Stream.of(Detail.values()).map(Detail::key))
          .toList();

  private EventRows() {}

  /** The header row, between columns of the caller's. */
  static List<String> header(List<String> before, List<String> after) {
    return Stream.of(before, KEYS, List.of("description"), after).flatMap(List::stream).toList();
  }

  static List<@Nullable Object> cells(LogHeader log, Event event) {
    ObjectNode json = log.json(event);
    List<@Nullable Object> cells = new ArrayList<>();
    KEYS.forEach(key -> cells.add(cell(json.path(key))));
    cells.add(new EventWords(log.network()).of(event));
    return cells;
  }

  static @Nullable Object cell(JsonNode value) {
    if (value.isMissingNode() || value.isNull()) {
      return null;
    }
    return value.isNumber()
        ? value.numberValue()
        : value.isTextual() ? value.asText() : Lines.of(value);
  }
}
