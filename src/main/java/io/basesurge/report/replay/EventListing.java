package io.basesurge.report.replay;

import io.basesurge.event.Event;
import io.basesurge.log.LogHeader;
import io.basesurge.report.Csv;
import io.basesurge.report.Json;
import io.basesurge.report.Words;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** Lists events as they come, since there may be more than memory holds. */
public record EventListing(LogHeader log, PrintWriter out) {
  private static final int ROWS_PER_FLUSH = 1024;

  /** Columns have fixed widths, to suit numbers up to {@code lastNumber}. */
  public void table(Iterator<Event> events, long lastNumber) {
    int width = Math.max("Period".length(), Long.toString(lastNumber).length());
    String layout = "  %-" + width + "s   %-" + width + "s   %-13s   %s\n";
    EventWords words = new EventWords(log.network());
    write(
        events.hasNext()
            ? layout.formatted("Event", "Period", "Type", "What happened")
            : "No event matches.\n",
        events,
        event ->
            layout.formatted(
                event.number(),
                event.period(),
                event.type().key(),
                Words.printable(words.of(event))),
        "");
  }

  public void json(Iterator<Event> events) {
    write(
        "{\"format\": " + Json.FORMAT + ", \"events\": [\n",
        events,
        event ->
            "  " + Json.printable(Lines.of(log.json(event))) + (events.hasNext() ? ",\n" : "\n"),
        "]}\n");
  }

  public void csv(Iterator<Event> events) {
    write(
        new Csv().row(EventRows.header(List.of(), List.of())).toString(),
        events,
        event -> new Csv().row(EventRows.cells(log, event)).toString(),
        "");
  }

  private void write(
      String head, Iterator<Event> events, Function<Event, String> row, String foot) {
    out.print(head);
    // Stops once nobody reads on, as after "| head".
    for (long rows = 1;
        events.hasNext() && (rows % ROWS_PER_FLUSH != 0 || !out.checkError());
        rows++) {
      out.print(row.apply(events.next()));
    }
    out.print(foot);
    out.flush();
  }
}
