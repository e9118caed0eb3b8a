package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.log.JsonText;
import io.basesurge.log.replay.Change;
import io.basesurge.report.Json;
import io.basesurge.report.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON values on one line, with every digit, as a log has them. */
final class Lines {
  private static final int MOST_CHANGES = 60;
  private static final int LONGEST_VALUE = 60;

  private Lines() {}

  static String of(JsonNode value) {
    return JsonText.text(value, null);
  }

  static @Nullable JsonNode orNull(JsonNode value) {
    return value.isMissingNode() ? null : value;
  }

  /** Changes, under the headings of the two sides. */
  static Table<Change> table(List<Change> changes, String first, String second) {
    return new Table<>("", changes)
        .text("Key", Change::path)
        .text(first, change -> brief(change.first()))
        .text(second, change -> brief(change.second()))
        .mostInText(MOST_CHANGES);
  }

  static String brief(JsonNode value) {
    String text = value.isMissingNode() ? "-" : value.isTextual() ? value.asText() : of(value);
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
  }

  static List<ObjectNode> json(List<Change> changes, String first, String second) {
    return changes.stream()
        .map(
            change ->
                Json.object()
                    .put("key", change.path().toString())
                    .putPOJO(first, orNull(change.first()))
                    .putPOJO(second, orNull(change.second())))
        .toList();
  }
}
