package io.basesurge.input.chain;

import io.basesurge.model.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Lays a scenario out as one would write it: a line for each key of a party, and each source. */
final class ScenarioText {
  private static final int WIDTH = 100;

  /** Enough for any table, and few enough to hide what binary arithmetic adds. */
  private static final int DIGITS = 12;

  private static final int DEPTH_OF_A_PARTY = 2;

  private ScenarioText() {}

  /**
   * @param comments the paragraphs above the scenario
   * @param scenario maps, lists, texts and doubles
   */
  static String of(List<String> comments, Map<String, Object> scenario) {
    StringBuilder text = new StringBuilder();
    comments.forEach(paragraph -> comment(paragraph, text));
    DumpSettings settings =
        DumpSettings.builder().setSchema(new CoreSchema()).setWidth(WIDTH).build();
    List<Event> events = new Serialize(settings).serializeOne(node(scenario, 0, true));
    return text + new Present(settings).emitToString(events.iterator());
  }

  private static void comment(String paragraph, StringBuilder text) {
    int start = text.length();
    text.append('#');
    for (String word : paragraph.split("[\\p{C}\\p{Z}]+", -1)) {
      if (text.length() - start + word.length() >= WIDTH) {
        start = text.append('\n').length();
        text.append("#  ");
      }
      text.append(' ').append(word);
    }
    text.append('\n');
  }

  private static Node node(Object value, int depth, boolean block) {
    if (value instanceof Map<?, ?> map) {
      List<NodeTuple> entries = new ArrayList<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        boolean open =
            depth < DEPTH_OF_A_PARTY
                || (depth == DEPTH_OF_A_PARTY && entry.getKey().equals("sources"));
        entries.add(
            new NodeTuple(
                node(entry.getKey(), depth, false), node(entry.getValue(), depth + 1, open)));
      }
      return new MappingNode(Tag.MAP, entries, block ? FlowStyle.BLOCK : FlowStyle.FLOW);
    } else if (value instanceof List<?> list) {
      return new SequenceNode(
          Tag.SEQ,
          list.stream().map(item -> node(item, depth + 1, false)).toList(),
          FlowStyle.FLOW);
    } else if (value instanceof Double number) {
      String digits = Numbers.rounded(number, DIGITS);
      return new ScalarNode(digits.contains(".") ? Tag.FLOAT : Tag.INT, digits, ScalarStyle.PLAIN);
    }
    return new ScalarNode(Tag.STR, value.toString(), ScalarStyle.PLAIN);
  }
}
