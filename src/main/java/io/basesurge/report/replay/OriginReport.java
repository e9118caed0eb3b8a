package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.log.shortage.Origin;
import io.basesurge.model.Network;
import io.basesurge.report.Json;
import io.basesurge.report.Notes;
import io.basesurge.report.Words;
import java.util.ArrayList;
import java.util.List;

/** What began a shortage, the path to it, and the what-if that would test it. */
record OriginReport(Network network, Origin origin) {
  private static final int MOST_STEPS = 20;

  String sentence() {
    Origin.Step asked = origin.path().get(0);
    return Words.say(
        "The shortage at {0} in period {1} began with {2}.",
        network.name(asked.party()), asked.period(), Notes.words(origin.words()));
  }

  /** A command is never broken across lines, so that it can be pasted. */
  String text() {
    StringBuilder text =
        new StringBuilder(Words.paragraph("", sentence())).append("\nThe path, upstream\n");
    List<Origin.Step> path = origin.path();
    for (int i = 0; i < path.size(); i++) {
      if (i < MOST_STEPS / 2 || i >= path.size() - MOST_STEPS / 2) {
        text.append(Words.paragraph("  ", Notes.words(path.get(i).words())));
      } else if (i == MOST_STEPS / 2) {
        text.append(
            Words.say("  ... {0:#step} that --format json shows\n", path.size() - MOST_STEPS));
      }
    }
    text.append("\nTo test it\n");
    for (Origin.Trial trial : origin.trials()) {
      String command = Words.command(flags(trial).stream());
      text.append("  ").append(Words.printable(command)).append('\n');
    }
    return text.append('\n').toString();
  }

  private List<String> flags(Origin.Trial trial) {
    List<String> flags = new ArrayList<>(List.of("--what-if"));
    if (trial.from() > 0) {
      flags.addAll(List.of("--from", Integer.toString(trial.from())));
    }
    flags.addAll(List.of("--to", Integer.toString(origin.path().get(0).period())));
    trial.sets().forEach(set -> flags.addAll(List.of("--set", set)));
    return flags;
  }

  ObjectNode json() {
    ObjectNode json =
        Json.object()
            .put("kind", origin.kind().key())
            .put("party", network.name(origin.party()))
            .put("period", origin.from())
            .put("words", sentence());
    ArrayNode path = json.putArray("path");
    for (Origin.Step step : origin.path()) {
      path.addObject()
          .put("party", network.name(step.party()))
          .put("period", step.period())
          .put("quantity", step.units())
          .put("words", Notes.words(step.words()));
    }
    return json.putPOJO("what_if", origin.trials().stream().map(this::flags).toList());
  }
}
