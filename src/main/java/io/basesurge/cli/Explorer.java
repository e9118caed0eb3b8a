package io.basesurge.cli;

import io.basesurge.event.Event;
import io.basesurge.event.EventType;
import io.basesurge.log.LogHeader;
import io.basesurge.log.replay.Condition;
import io.basesurge.log.replay.Explainer;
import io.basesurge.log.replay.Explanation;
import io.basesurge.log.replay.Moment;
import io.basesurge.log.replay.OpenOrder;
import io.basesurge.log.replay.Session;
import io.basesurge.log.replay.WhatIf;
import io.basesurge.log.shortage.Tracer;
import io.basesurge.model.BadInputException;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Party;
import io.basesurge.model.Spelling;
import io.basesurge.report.Notes;
import io.basesurge.report.Words;
import io.basesurge.report.replay.EventListing;
import io.basesurge.report.replay.ExplanationReport;
import io.basesurge.report.replay.MomentReport;
import io.basesurge.report.replay.PartyReport;
import io.basesurge.report.replay.ReplayReport;
import io.basesurge.report.replay.WhatIfReport;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Keeps a place in a log and answers look-ups from there, for the flags and the prompt alike. */
final class Explorer {
  private static final int ROWS_AT_THE_PROMPT = 50;

  private final Session session;
  private final LogHeader log;
  private final Explainer explainer;
  private final WhatIf.Makers makers;
  private final FormatOptions format;
  private final PrintWriter out;
  private final PrintWriter err;
  private long place;

  /** It begins at the opening state. */
  Explorer(Session session, WhatIf.Makers makers, FormatOptions format, CommandLine line) {
    this.session = session;
    this.makers = makers;
    this.format = format;
    out = line.getOut();
    err = line.getErr();
    log = session.header();
    explainer = new Explainer(session);
    place = session.lastOf(0);
  }

  Session session() {
    return session;
  }

  int period() {
    return place == 0 ? 0 : session.event(place).period();
  }

  void goToEnd() {
    place = session.size();
  }

  void figures() {
    format.print(new ReplayReport(session.replay()));
  }

  void answer(LookupOptions lookup, boolean atPrompt) {
    lookup.check();
    if (!move(lookup)) {
      format.print(new MomentReport(log, session.atEvent(place), lookup.until));
    } else if (lookup.asksList()) {
      list(lookup, atPrompt);
    } else if (lookup.asksWhatIf()) {
      whatIf(lookup);
    } else if (lookup.why != null) {
      Explanation why = explainer.why(subject(lookup.why));
      format.print(
          new ExplanationReport(log, why, Tracer.origin(session, why.event()).orElse(null)));
    } else if (lookup.show != null && !lookup.show.isEmpty()) {
      int party = session.party(lookup.show);
      Moment moment = session.atEvent(place);
      format.print(new PartyReport(log, moment, party, OpenOrder.of(session, moment, party)));
    } else {
      format.print(new MomentReport(log, session.atEvent(place), null));
    }
  }

  /** Returns false if a condition is never met. */
  private boolean move(LookupOptions lookup) {
    if (lookup.period != null) {
      place = session.lastOf(lookup.period);
    } else if (lookup.event != null) {
      place = session.event(lookup.event).number();
    }
    if (lookup.until != null) {
      Optional<Moment> found = session.until(place, Condition.parse(lookup.until, session));
      if (found.isEmpty()) {
        return false;
      }
      place = found.get().event().number();
    }
    if (lookup.next != null && lookup.next > 0) {
      // From within a period, the next close is its own.
      goToPeriod((long) period() + lookup.next - (place == session.lastOf(period()) ? 0 : 1));
    }
    if (lookup.previous != null && lookup.previous > 0) {
      goToPeriod((long) period() - lookup.previous);
    }
    if (lookup.step != null) {
      place = within(place + Math.min(lookup.step, session.size()), 1, session.size());
    }
    if (lookup.back != null) {
      place = within(place - lookup.back, 1, session.size());
    }
    return true;
  }

  private void goToPeriod(long period) {
    place = session.lastOf((int) within(period, 0, session.lastPeriod()));
  }

  private long within(long wanted, long first, long last) {
    if (wanted < first || wanted > last) {
      err.println("The log " + (wanted < first ? "begins" : "ends") + " here.");
    }
    return Math.max(first, Math.min(last, wanted));
  }

  private long subject(String typed) {
    if (typed.isEmpty()) {
      return place;
    } else if (typed.matches("-?[0-9]{1,18}")) {
      return Long.parseLong(typed);
    }
    int party = session.party(typed);
    return session
        .events(period(), period())
        .filter(event -> event instanceof Event.Closing && event.sender() == party)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s has no closing count in period %s; a maker has one only while it owes something"
                        .formatted(typed, period())))
        .number();
  }

  private void list(LookupOptions lookup, boolean atPrompt) {
    Set<Integer> parties = lookup.parties.stream().map(session::party).collect(Collectors.toSet());
    Set<EventType> types = lookup.types.stream().map(Explorer::type).collect(Collectors.toSet());
    boolean here =
        lookup.from == null
            && lookup.to == null
            && (lookup.moves() || (atPrompt && !lookup.filters()));
    int first = here ? period() : Objects.requireNonNullElse(lookup.from, 0);
    int last = here ? period() : Objects.requireNonNullElse(lookup.to, Integer.MAX_VALUE);
    boolean capped =
        lookup.limit == null && atPrompt && format.format() == FormatOptions.Format.TABLE;
    Predicate<Event> wanted =
        event ->
            (types.isEmpty() || types.contains(event.type()))
                && (parties.isEmpty()
                    || parties.contains(event.sender())
                    || parties.contains(event.receiver()));
    Supplier<Stream<Event>> matching = () -> session.events(first, last).filter(wanted);
    long most =
        capped ? ROWS_AT_THE_PROMPT : Objects.requireNonNullElse(lookup.limit, Long.MAX_VALUE);
    Iterator<Event> events = matching.get().limit(most).iterator();
    EventListing listing = new EventListing(log, out);
    switch (format.format()) {
      case TABLE -> listing.table(events, session.size());
      case JSON -> listing.json(events);
      case CSV -> listing.csv(events);
    }
    if (capped && matching.get().skip(ROWS_AT_THE_PROMPT).findFirst().isPresent()) {
      err.println("There are more; narrow the list with --from and --to, or give --limit.");
    }
  }

  private static EventType type(String typed) {
    String key = typed.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    return Spelling.pick(
        key, List.of(EventType.values()), EventType::key, "no event has the type " + typed);
  }

  private void whatIf(LookupOptions lookup) {
    List<String> sets =
        Stream.concat(
                lookup.policies.stream().map(this::policySetting), lookup.sets.sets().stream())
            .toList();
    int last = Objects.requireNonNullElse(lookup.to, session.replay().lastPeriod());
    WhatIf whatIf =
        WhatIf.run(session, sets, Objects.requireNonNullElse(lookup.from, 0), last, makers);
    if (format.format() == FormatOptions.Format.CSV) {
      Notes.words(whatIf.notes()).forEach(note -> err.println("Note: " + Words.printable(note)));
    }
    format.print(new WhatIfReport(log, whatIf));
  }

  private String policySetting(String typed) {
    int sign = typed.lastIndexOf('=');
    List<String> buyers = log.network().scenario().holders().stream().map(Party::name).toList();
    if (sign < 0 && buyers.size() != 1) {
      throw new BadInputException(
          "%s parties have a policy, so say whose to change, as in --policy '%s=%s'"
              .formatted(buyers.size(), buyers.stream().findFirst().orElse("PARTY"), typed));
    }
    String party =
        sign < 0
            ? buyers.get(0)
            : log.network().party(session.party(typed.substring(0, sign))).name();
    return KeyPath.of("parties", party, "policy")
        + "="
        + log.policies().get(typed.substring(sign + 1)).name();
  }
}
